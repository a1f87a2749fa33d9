import type { Rules } from "../../../../engine/rules/rules.ts";
import { itemsOf, type Schedule } from "../../../../engine/schedule/operation.ts";
import { misconceptionsFrom } from "../../../misconceptions.ts";
import type { Answer } from "../../../parts/part.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import { misgrantedItems, type Problem } from "./problem.ts";
import { conductAnswer } from "./solution.ts";
import { concerns, conductOf, specialsIn, weakest, type Conduct } from "./workings/conduct.ts";

/** The real judgement of each transaction, with some of its verdicts replaced. */
const judging =
  (replace: (program: Schedule, rules: Rules, real: Conduct) => Partial<Conduct>) =>
  (schedule: Schedule, rules: Rules): Answer => ({
    conduct: conductAnswer(schedule, (program) => {
      const real = conductOf(program, rules);
      return { ...real, ...replace(program, rules, real) };
    }),
  });

/** As if each upgraded lock had been taken in its final mode. */
function withoutUpgrades(program: Schedule): Schedule {
  const specials = specialsIn(program);
  const rest = [...program];
  for (const [position, op] of program.entries()) {
    if (specials[position] !== "upgrade") continue;
    const first = program.findLastIndex(
      (other, at) =>
        at < position &&
        other.kind === "lock" &&
        "item" in op &&
        other.item === op.item &&
        specials[at] !== "upgrade",
    );
    rest[first] = op;
  }
  return rest.filter((_, position) => specials[position] !== "upgrade");
}

const WRONG_RULES = {
  "upgrade-is-not-a-lock": judging((program, rules, { wellFormed }) => ({
    ...conductOf(withoutUpgrades(program), rules),
    wellFormed,
  })),
  "two-phases-for-each-item": judging((program, rules, real) => {
    const variants = itemsOf(program).map((item) => conductOf(program.filter(concerns(item)), rules).variant);
    return real.variant === "none" ? { variant: weakest(variants) } : {};
  }),
  "any-lock-allows-a-write": judging((program, rules) => {
    const reading = program.map((op) => (op.kind === "write" ? { ...op, kind: "read" as const } : op));
    return { wellFormed: conductOf(reading, rules).wellFormed };
  }),
  "strict-and-rigorous-swapped": judging((_program, { strictHolds }, { variant }) => {
    if (strictHolds === "all" || (variant !== "strict" && variant !== "rigorous")) return {};
    return { variant: variant === "strict" ? "rigorous" : "strict" };
  }),
  "update-lock-is-shared": (schedule: Schedule, rules: Rules): Answer => {
    const shared = schedule.map((op) =>
      op.kind === "lock" && op.mode === "U" ? { ...op, mode: "S" as const } : op,
    );
    return { misgranted: misgrantedItems(shared, rules) };
  },
};

export const misconceptions = misconceptionsFrom(
  WRONG_RULES,
  (key) => say(`twoPhase.${key}`),
  (wrongRule, problem: Problem, rules) => wrongRule(readSchedule(problem.schedule), rules),
);
