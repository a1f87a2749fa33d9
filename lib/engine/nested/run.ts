import { InputError } from "../errors.ts";
import { runSchedule, type RunOptions } from "../protocols/driver.ts";
import type { Protocol, RunContext } from "../protocols/protocol.ts";
import type { Run } from "../protocols/trace.ts";
import { DEFAULT_RULES, type Rules } from "../rules/rules.ts";
import { formatOperation } from "../schedule/format.ts";
import { transactionsOf, type Operation, type Schedule, type TransactionId } from "../schedule/operation.ts";
import { Family, type Parents } from "./family.ts";
import type { Amounts } from "./ledger.ts";
import { say } from "./messages/index.ts";
import { Monitor, type MonitorSettings, type MonitorState } from "./monitor.ts";
import { Nest, type NestedState } from "./nest.ts";
import { nestedProtocol } from "./nested.ts";
import { outcomeOf, type NestedOutcome } from "./outcome.ts";
import type { Fate, MonitorReason, NestedReason } from "./reasons.ts";

export interface NestedOptions extends RunOptions {
  readonly parents?: Parents;
  readonly amounts?: Amounts;
}

export interface NestedRun<Reason = NestedReason, State = NestedState> extends Run<Reason, State> {
  /** Under open nesting: children that committed, and whose work an ancestor then cancelled. */
  readonly compensated: readonly TransactionId[];
  readonly outcome: NestedOutcome;
}

export type MonitorRun = NestedRun<MonitorReason, MonitorState>;

export function runNested(schedule: Schedule, options: NestedOptions = {}): NestedRun {
  const foreign = (op: Operation) =>
    op.kind === "lock" ? op.mode !== "S" && op.mode !== "X" : isForeign(op);
  refuse(schedule.find(foreign), "nested");
  return runInNest(schedule, options, nestedProtocol);
}

export function runMonitor(schedule: Schedule, options: NestedOptions & MonitorSettings = {}): MonitorRun {
  refuse(schedule.find(isForeign), "monitor");
  return runInNest(schedule, options, (nest, context) => new Monitor(context, nest, options));
}

const isForeign = ({ kind }: Operation) => kind === "range" || kind === "lock" || kind === "unlock";

function refuse(op: Operation | undefined, protocol: string): void {
  if (op) throw new InputError(say("input.notInNestedModel", { op: formatOperation(op), protocol }));
}

function runInNest<Reason, State>(
  schedule: Schedule,
  options: NestedOptions,
  create: (nest: Nest, context: RunContext) => Protocol<Reason, State>,
): NestedRun<Reason, State> {
  const family = new Family(transactionsOf(schedule), options.parents ?? {});
  const given = options.rules ?? DEFAULT_RULES;
  const rules: Rules = {
    ...given,
    // In a queue, a child would wait behind a stranger who waits for the child's own parent.
    grant: "compatible",
    // A child cannot run again after its parent has ended, nor a parent without its children.
    restart: given.restart && family.isFlat,
  };
  const made: Nest[] = [];
  const run = runSchedule(
    schedule,
    (context) => {
      const nest = new Nest(context, family, options.amounts);
      made.push(nest);
      return create(nest, context);
    },
    { ...options, rules, silent: family.members },
  );
  const [nest] = made;
  if (!nest) throw new Error("The driver made no protocol");
  const having = (...fates: Fate[]) => family.members.filter((tx) => fates.includes(nest.fateOf(tx)));
  return {
    ...run,
    committed: having("committed", "compensated"),
    aborted: having("aborted"),
    compensated: having("compensated"),
    outcome: outcomeOf(nest),
  };
}
