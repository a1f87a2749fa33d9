import {
  VALIDATION_DECISIONS,
  type ValidationDecisions,
} from "../../../../engine/protocols/validation-rules.ts";
import { misconceptionsFrom } from "../../../misconceptions.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import { hasWritePhase, type Problem } from "./problem.ts";
import { tabulate } from "./solution.ts";

const { againstValidated, intersect } = VALIDATION_DECISIONS;

export const WRONG_RULES = {
  "write-phase-overlooked": {
    againstValidated: (self, other, rules) =>
      againstValidated(self, other, rules).filter((test) => test === "reads-writes"),
  },
  "write-sets-always-compared": {
    againstValidated: (self, other, rules) => [
      ...againstValidated(self, other, rules),
      ...(hasWritePhase(rules) ? ["writes-writes" as const] : []),
    ],
  },
  "finished-means-harmless": {
    againstValidated: (self, other, rules) =>
      other.finished === undefined ? againstValidated(self, other, rules) : [],
  },
  "validation-sets-swapped": { intersect: (test, self, other) => intersect(test, other, self) },
} satisfies Record<string, Partial<ValidationDecisions>>;

export const misconceptions = misconceptionsFrom(
  WRONG_RULES,
  (key) => say(`validation.${key}`),
  (decisions, { schedule }: Problem, rules) => tabulate(readSchedule(schedule), rules, { decisions }).tables,
);
