import { runSchedule } from "../../../../engine/protocols/driver.ts";
import type { ProtocolFactory, Request } from "../../../../engine/protocols/protocol.ts";
import {
  timestamp,
  TIMESTAMP_DECISIONS,
  UNTOUCHED,
  type Stamps,
  type TimestampDecisions,
  type TimestampReason,
  type TimestampState,
} from "../../../../engine/protocols/timestamp.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { isItemAccess, itemsOf, type Schedule } from "../../../../engine/schedule/operation.ts";
import type { Answer, Cell, TableAnswer } from "../../../parts/part.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { fatesOf, rowId } from "../shared/arrivals.ts";
import type { Timestamps } from "../shared/stamped-schedule.ts";
import type { Problem } from "./problem.ts";
import { asksFinalStamps, itemRowId } from "./sheet.ts";

const cellsOf = ({ readTs, writeTs }: Stamps) => ({ read: String(readTs), write: String(writeTs) });

interface Departures {
  /** A wrong rule. */
  readonly decisions?: Partial<TimestampDecisions>;
  /** Cells of a student's, which the run takes as given. */
  readonly own?: TableAnswer;
}

/** The protocol, but for the operations on which `fateOf` has the last word. */
function overruled(
  right: TimestampDecisions,
  ledger: Map<string, Stamps>,
  fateOf: (request: Request) => Cell | undefined,
): ProtocolFactory<TimestampReason, TimestampState> {
  let fate: Cell | undefined;
  const decisions: TimestampDecisions = {
    ...right,
    mayRead: (ts, stamps) => (fate ? fate !== "rejected" : right.mayRead(ts, stamps)),
    judgeWrite(ts, stamps, kind, rules) {
      if (!fate) return right.judgeWrite(ts, stamps, kind, rules);
      return fate === "rejected" ? "write-too-late" : fate === "ignored" ? "ignored" : "allowed";
    },
    waits: (access, rules) => (fate ? fate === "delayed" : right.waits(access, rules)),
  };
  return (context) => {
    const protocol = timestamp(decisions, ledger)(context);
    return {
      ...protocol,
      decide(request) {
        fate = fateOf(request);
        return protocol.decide(request);
      },
    };
  };
}

/** Runs the schedule and fills in the sheet's tables. */
export function tabulate(
  schedule: Schedule,
  timestamps: Timestamps,
  rules: Rules,
  departures: Departures = {},
) {
  const { own = {} } = departures;
  const decisions = { ...TIMESTAMP_DECISIONS, ...departures.decisions };
  const ledger = new Map<string, Stamps>();
  const stampsOf = (item: string) => ledger.get(item) ?? UNTOUCHED;
  const after: (Stamps | undefined)[] = [];
  let before = UNTOUCHED;

  function afterArrival({ op, position }: Request): void {
    const { fate, read, write } = own[rowId(position)] ?? {};
    if (isItemAccess(op)) {
      // The driver cannot obey every claim, such as a wait for nobody, so the claim itself decides the stamps.
      const ts = timestamps[op.tx] ?? 0;
      const accepted = () =>
        op.kind === "read" ? decisions.afterRead(ts, before) : decisions.afterWrite(ts, before, op.kind);
      const stamps = fate === undefined ? stampsOf(op.item) : fate === "accepted" ? accepted() : before;
      ledger.set(op.item, {
        readTs: Number(read ?? stamps.readTs),
        writeTs: Number(write ?? stamps.writeTs),
      });
    }
    after.push(isItemAccess(op) ? stampsOf(op.item) : undefined);
    const next = schedule[position + 1];
    if (next && isItemAccess(next)) before = stampsOf(next.item);
  }

  const onArrival = ({ position }: Request) =>
    position === after.length ? own[rowId(position)]?.fate : undefined;
  const run = runSchedule(schedule, overruled(decisions, ledger, onArrival), {
    rules,
    timestamps,
    snapshots: false,
    afterArrival,
  });
  const fates = fatesOf(run);
  const steps = Object.fromEntries(
    fates.map((fate, position) => [
      rowId(position),
      { fate, ...(after[position] && cellsOf(after[position])) },
    ]),
  );
  const end = Object.fromEntries(itemsOf(schedule).map((item) => [itemRowId(item), cellsOf(stampsOf(item))]));
  const tables: Record<string, TableAnswer> = asksFinalStamps(rules) ? { steps, end } : { steps };
  return { run, fates, tables };
}

export const study = ({ schedule, timestamps }: Problem, rules: Rules) =>
  tabulate(readSchedule(schedule), timestamps, rules);

export function solve(problem: Problem, rules: Rules): Answer {
  return study(problem, rules).tables;
}
