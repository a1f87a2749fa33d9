import { expect, test } from "vitest";
import { z } from "zod";
import { QUESTION_KINDS } from "@/lib/exercises/kinds/index.ts";
import { readProblem } from "@/lib/exercises/stored-problem.ts";
import { generateVariant, readVariant } from "@/lib/exercises/variant.ts";

const kind = {
  id: "example",
  version: 3,
  upgrades: {
    1: ({ text }) => ({ schedule: text }),
    2: ({ schedule }) => ({ schedules: [schedule] }),
  },
  problemSchema: z.strictObject({ schedules: z.array(z.string()) }),
};

test.each([
  [1, { text: "r1(x)" }],
  [2, { schedule: "r1(x)" }],
  [3, { schedules: ["r1(x)"] }],
])("a problem stored in version %d takes just the steps that it lacks", (version, stored) => {
  expect(readProblem(kind, version, stored)).toEqual({ schedules: ["r1(x)"] });
});

test("what the steps give is checked like any stored problem", () => {
  expect(() => readProblem(kind, 1, { text: 7 })).toThrow(z.ZodError);
});

test("a missing step is named", () => {
  expect(() => readProblem({ ...kind, version: 4 }, 1, { text: "" })).toThrow("upgrades version 3");
});

test("a problem from a later release is not misread", () => {
  const variant = generateVariant({ kind: "serializability", difficulty: "easy", seed: "1" });
  expect(() => readVariant({ ...variant, version: variant.version + 1 })).toThrow("later release");
});

test.each(QUESTION_KINDS)(
  "$id has a step from each of its earlier versions",
  ({ version, upgrades = {} }) => {
    const earlier = Array.from({ length: version - 1 }, (_, index) => String(index + 1));
    expect(Object.keys(upgrades)).toEqual(earlier);
  },
);
