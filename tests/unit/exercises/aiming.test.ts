import { expect, test } from "vitest";
import { profileOf } from "@/lib/exercises/profile.ts";
import { generateVariant } from "@/lib/exercises/variant.ts";

const aim = "writes-do-not-conflict";

// With each of these seeds, forty problems in a row hide it.
test.for(["488", "666"])("an aim that few problems show is still met with seed %s", (seed) => {
  const variant = generateVariant({ kind: "serializability", difficulty: "easy", aim, seed });
  expect(profileOf(variant).exposes).toContain(aim);
});
