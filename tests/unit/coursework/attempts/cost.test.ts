import { expect, test } from "vitest";
import { isCostly } from "@/lib/coursework/attempts/cost.ts";
import { generateVariant } from "@/lib/exercises/variant.ts";
import { OWN_SUBJECTS, scheduleOf } from "../../../bench/marking-subjects.ts";

const variantOf = (kind, schedule?) =>
  generateVariant({ kind, difficulty: "medium", seed: "cost", schedule });

test.each([
  "serializability",
  "recoverability",
  "lock-grants",
  "timestamps",
  "isolation-anomalies",
  "construct",
])("an ordinary %s problem stays on the request thread", (kind) =>
  expect(isCostly(variantOf(kind))).toBe(false),
);

test.each([
  ["lock-grants", "6 transactions, 46 steps"],
  ["lock-trace", "6 transactions, 60 steps"],
  ["final-values", "12 transactions, 80 steps"],
  ["isolation-outcome", "12 transactions, 80 steps"],
  ["isolation-anomalies", "a script on 8 rows"],
])("%s on %s goes to a worker", (kind, subject) => {
  expect(isCostly(variantOf(kind, OWN_SUBJECTS[subject]))).toBe(true);
});

test("so does a hard lock-grants problem", () => {
  expect(isCostly(generateVariant({ kind: "lock-grants", difficulty: "hard", seed: "marking" }))).toBe(true);
});

test("so do a long typed schedule, even without spaces, and many small asks", () => {
  const variant = variantOf("construct");
  expect(isCostly(variant, { schedule: scheduleOf(6, 3, 60).replaceAll(" ", "") })).toBe(true);
  expect(isCostly({ ...variant, further: Array(11).fill(variant) })).toBe(true);
});
