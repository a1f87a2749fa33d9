import { expect, test } from "vitest";
import { variantFor } from "@/lib/coursework/questions/variants.ts";
import { nameValues } from "@/lib/coursework/statistics/feature-names.ts";
import { LEVELS } from "@/lib/engine/isolation/levels.ts";
import { KINDS } from "@/lib/exercises/kinds/index.ts";
import { featuresOf } from "@/lib/exercises/variant.ts";

const COURSE = { preset: "standard", ruleChanges: {} };
const questionOf = (kind) => ({ kind, difficulty: "easy", points: 1, settings: {} });

test.each(KINDS.filter(({ featureNames }) => "level" in featureNames))(
  "$id names every isolation level",
  ({ id }) => {
    for (const level of LEVELS) expect(nameValues(questionOf(id), "level", [level])).not.toBe(level);
  },
);

test.each(KINDS)("$id shows no feature by its id", ({ id }) => {
  const question = questionOf(id);
  const features = Object.entries(featuresOf(variantFor(COURSE, question, "seed")));
  expect(
    features.filter(
      ([feature, value]) => typeof value === "string" && nameValues(question, feature, [value]) === value,
    ),
  ).toEqual([]);
});
