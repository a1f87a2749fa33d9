import { expect, expectTypeOf, test } from "vitest";
import { z } from "zod";
import { answerOrError } from "@/lib/api/error-answer.ts";
import { validated } from "@/lib/api/validation.ts";
import { LOCKING_GROUP } from "@/lib/engine/rules/groups/locking.ts";
import { TREE_GROUP } from "@/lib/engine/rules/groups/trees.ts";
import { SCHEDULE_SWITCHES } from "@/lib/engine/rules/rules.ts";
import { switchGroup, switchSet } from "@/lib/engine/rules/switch-set.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";

const LOGGING = switchGroup({
  values: { order: ["redo-first", "undo-first"], steal: [true, false] },
  words: {
    order: { en: "Passes", es: "Pasadas" },
    "order-redo-first": { en: "Redo first", es: "Primero rehacer" },
    "order-undo-first": { en: "Undo first", es: "Primero deshacer" },
    steal: { en: "Steal", es: "Robo" },
  },
  presets: { elmasri: { order: "undo-first", steal: false } },
});
const set = switchSet([LOGGING, TREE_GROUP]);

test("a set holds its groups' switches in order, each at its first value", () => {
  expect(Object.entries(set.defaults)).toEqual([
    ["order", "redo-first"],
    ["steal", true],
    ["treeUnlock", "any-time"],
    ["btreeDescent", "exclusive"],
  ]);
  expectTypeOf(set.defaults.order).toEqualTypeOf<"redo-first" | "undo-first">();
});

test("a change outranks the preset, which outranks the default", () => {
  expect(set.resolve("elmasri", { order: undefined, steal: true })).toEqual({
    ...set.defaults,
    order: "undo-first",
  });
  expect(set.resolve("silberschatz")).toEqual(set.defaults);
});

test("a set takes only its own switches and their values", () => {
  expect(set.changesSchema.parse({ steal: false })).toEqual({ steal: false });
  expect(set.changesSchema.safeParse({ order: "any" }).success).toBe(false);
  expect(set.changesSchema.safeParse({ thomas: true }).success).toBe(false);
  expect(SCHEDULE_SWITCHES.changesSchema.safeParse({ steal: false }).success).toBe(false);
});

test("a request that names an unknown switch is told of those in its own set", () => {
  const schema = z.object({ rules: set.changesSchema.default({}) });
  const complaintAbout = (rules) => answerOrError(() => validated(schema, { rules })).error.message;
  expect(complaintAbout({ stel: true })).toContain("Did you mean “steal”?");
  expect(complaintAbout({ thomas: true })).toContain("are: order, steal, treeUnlock, btreeDescent.");
});

test("a set words its switches and their values", () => {
  const { text } = createSpeaker("es");
  expect(text(set.nameSwitch("order"))).toBe("Pasadas");
  expect(text(set.describeValue("order", "undo-first"))).toBe("Primero deshacer");
  expect(text(set.describeValue("steal", true))).toBe("Sí");
});

test("two groups cannot share a switch", () => {
  expect(() => switchSet([LOCKING_GROUP, TREE_GROUP, LOCKING_GROUP])).toThrow('a switch "release"');
});
