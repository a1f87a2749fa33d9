import { expect, test } from "vitest";
import { KINDS } from "@/lib/exercises/kinds/index.ts";
import { solutionOf } from "@/lib/exercises/variant.ts";
import { patternsIn } from "./support/patterns.ts";
import { variantsOf } from "./support/variants.ts";

const SAMPLE = Number(process.env.PATTERN_SAMPLE ?? 100);
const PRESET = process.env.PATTERN_PRESET;
const MOST_ALIKE = 0.7;

test.each(KINDS.map(({ id }) => id))("%s has no pattern to learn in place of its rule", (id) => {
  const patterns = patternsIn(variantsOf(id, SAMPLE, PRESET ? { preset: PRESET } : {}), MOST_ALIKE);
  expect(patterns).toEqual([]);
});

test("the check finds the patterns of a problem that is set again and again", () => {
  const [variant] = variantsOf("lock-grants", 1);
  const names = patternsIn(Array(10).fill(variant), MOST_ALIKE).map(({ name }) => name);
  expect(names).toEqual(
    expect.arrayContaining(["deadlock", "requests.fate", "requests.fate counts not-issued"]),
  );
});

test("the lock on the root of a granularity problem varies", () => {
  const modes = variantsOf("granularity", SAMPLE).map((variant) => solutionOf(variant).locks.db.mode);
  expect(modes.filter((mode) => mode === "IX").length / SAMPLE).toBeLessThanOrEqual(MOST_ALIKE);
});
