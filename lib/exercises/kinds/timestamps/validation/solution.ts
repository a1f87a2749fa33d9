import { runSchedule } from "../../../../engine/protocols/driver.ts";
import type { ProtocolFactory } from "../../../../engine/protocols/protocol.ts";
import type { Step } from "../../../../engine/protocols/trace.ts";
import {
  VALIDATION_DECISIONS,
  type ValidationDecisions,
} from "../../../../engine/protocols/validation-rules.ts";
import {
  validation,
  type ValidationReason,
  type ValidationState,
} from "../../../../engine/protocols/validation.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Schedule, TransactionId } from "../../../../engine/schedule/operation.ts";
import type { Answer, TableAnswer } from "../../../parts/part.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { validationsIn, type Problem } from "./problem.ts";

/** Who stands in the way of this transaction in this step, and on which items. */
function clashesIn({ tx, reason }: Step<ValidationReason, unknown>, self: TransactionId) {
  if (reason?.kind === "invalid" && tx === self) return reason.checks.filter(({ passed }) => !passed);
  const marks = reason?.kind === "installed" ? reason.marks : [];
  return marks.filter(({ reader }) => reader === self).map(({ by, items }) => ({ other: by, items }));
}

interface Departures {
  /** A wrong rule. */
  readonly decisions?: Partial<ValidationDecisions>;
  /** Cells of a student's. The run takes their verdicts as given. */
  readonly own?: TableAnswer;
}

function overruled({ decisions, own = {} }: Departures): ProtocolFactory<ValidationReason, ValidationState> {
  const right = { ...VALIDATION_DECISIONS, ...decisions };
  const passes = (tx: TransactionId) => own[tx]?.verdict === "passes";
  return (context) => {
    const marking = context.rules.validation === "die" || context.rules.validation === "kill";
    const protocol = validation({
      ...right,
      againstValidated: (self, other, rules) =>
        passes(self.tx) ? [] : right.againstValidated(self, other, rules),
      intersect: (test, self, other) =>
        passes(marking ? other.tx : self.tx) ? [] : right.intersect(test, self, other),
    })(context);
    return {
      ...protocol,
      decide(request) {
        const { kind, tx } = request.op;
        const refused = (kind === "validate" || kind === "commit") && own[tx]?.verdict === "fails";
        if (!refused) return protocol.decide(request);
        return {
          outcome: "rejected",
          reason: { kind: "invalid", rule: context.rules.validation, checks: [] },
        };
      },
    };
  };
}

/** Runs the schedule and fills in the sheet's table. */
export function tabulate(schedule: Schedule, rules: Rules, departures: Departures = {}) {
  const run = runSchedule(schedule, overruled(departures), { rules, snapshots: false });
  const rows = validationsIn(schedule).map(({ tx }) => {
    const clashes = run.steps.flatMap((step) => clashesIn(step, tx));
    const cells = {
      against: [...new Set(clashes.map(({ other }) => String(other)))].sort(),
      items: [...new Set(clashes.flatMap(({ items }) => items))].sort(),
      verdict: run.aborted.includes(tx) ? "fails" : "passes",
    };
    return [tx, cells] as const;
  });
  return { run, tables: { validations: Object.fromEntries(rows) } };
}

export const study = ({ schedule }: Problem, rules: Rules) => tabulate(readSchedule(schedule), rules);

export function solve(problem: Problem, rules: Rules): Answer {
  return study(problem, rules).tables;
}
