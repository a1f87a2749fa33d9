import {
  VALIDATION_DECISIONS,
  type ValidationDecisions,
} from "../../../../engine/protocols/validation-rules.ts";
import type { Misconception } from "../../../kind.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { hasWritePhase, tabulate } from "./tabulate.ts";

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

export const misconceptions = (Object.keys(WRONG_RULES) as (keyof typeof WRONG_RULES)[]).map(
  (id): Misconception<Problem> => ({
    id,
    name: say(`validation.${id}`),
    correction: say(`validation.${id}-correction`),
    answer: ({ schedule }, rules) =>
      tabulate(readSchedule(schedule), rules, { decisions: WRONG_RULES[id] }).tables,
  }),
);
