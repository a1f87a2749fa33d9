import { resolveRules } from "@/lib/engine/rules/rules.ts";
import { kindOf } from "@/lib/exercises/kinds/index.ts";

/** A variant with a problem written by the test. */
export const variantWith = (kind, problem, changes = {}) => ({
  version: 1,
  kind,
  difficulty: "medium",
  preset: "standard",
  rules: resolveRules("standard", { ...changes, ...kindOf(kind).fixedRules }),
  problem,
});

/** A table's answer from a line for each step, its cells apart by spaces. */
export const stepTable = (columns, lines) =>
  Object.fromEntries(
    lines.map((line, index) => [
      index + 1,
      Object.fromEntries(line.split(" ").map((cell, column) => [columns[column], cell])),
    ]),
  );
