import { runSchedule } from "../../../../engine/protocols/driver.ts";
import {
  multiversion,
  MULTIVERSION_DECISIONS,
  type MultiversionDecisions,
  type MultiversionState,
} from "../../../../engine/protocols/multiversion.ts";
import type { ProtocolFactory } from "../../../../engine/protocols/protocol.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { isItemAccess, isWrite, type Schedule } from "../../../../engine/schedule/operation.ts";
import type { Answer, TableAnswer } from "../../../parts/part.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { rowId } from "../shared/arrivals.ts";
import type { Tables } from "../shared/follow-through.ts";
import { ledgerOf, NONE, possibleVersions, type Problem, type Start } from "./problem.ts";

const NOT_RUN = { version: NONE, fate: "not-run", read: NONE };

function statusOf({ items }: MultiversionState, item: string, writeTs: number): string {
  const version = items.find((each) => each.item === item)?.versions.find((each) => each.writeTs === writeTs);
  return version ? (version.collectable ? "collectable" : "kept") : "absent";
}

interface Departures {
  /** A wrong rule. */
  readonly decisions?: Partial<MultiversionDecisions>;
  /** Cells of a student's, which the run takes as given. */
  readonly own?: TableAnswer;
}

/** Runs the schedule and fills in the sheet's tables. */
export function tabulate(
  schedule: Schedule,
  start: Start,
  rules: Rules,
  departures: Departures = {},
): Tables {
  const decisions = { ...MULTIVERSION_DECISIONS, ...departures.decisions };
  const ledger = ledgerOf(start);
  const steps = Object.fromEntries(
    schedule.flatMap((op, position) => (isItemAccess(op) ? [[rowId(position), NOT_RUN]] : [])),
  );

  // Each row is settled here, from the student's cells or else by the rules, and the protocol then carries it out.
  const scripted: ProtocolFactory<unknown, MultiversionState> = (context) => {
    let place = 0;
    const protocol = multiversion(
      { ...decisions, choose: () => place, judgeWrite: () => "allowed" },
      ledger,
    )(context);
    return {
      ...protocol,
      decide(request) {
        const { op, position } = request;
        if (!isItemAccess(op)) return protocol.decide(request);
        const own = departures.own?.[rowId(position)] ?? {};
        const ts = context.timestamp(op.tx);
        const versions = ledger.get(op.item) ?? [];
        const claimed = versions.findIndex(({ writeTs }) => String(writeTs) === own.version);
        place = claimed >= 0 ? claimed : decisions.choose(ts, versions, isWrite(op) ? "write" : "read");
        const taken = versions[place];
        if (!taken || own.version === NONE || own.fate === "not-run") return { outcome: "ignored" };

        const late = isWrite(op) && decisions.judgeWrite(ts, taken, versions, rules) !== "allowed";
        const accepted = own.fate === undefined ? !late : own.fate === "accepted";
        const due = accepted && !isWrite(op) ? decisions.readTsAfterRead(ts, taken) : taken.readTs;
        const readTs = own.read === undefined || own.read === NONE ? due : Number(own.read);
        steps[rowId(position)] = {
          version: String(taken.writeTs),
          fate: accepted ? "accepted" : "rejected",
          read: String(readTs),
        };
        const decision = accepted
          ? protocol.decide(request)
          : { outcome: "rejected" as const, reason: "late" };
        ledger.set(
          op.item,
          versions.map((version) => (version.writeTs === taken.writeTs ? { ...version, readTs } : version)),
        );
        return decision;
      },
    };
  };

  const { finalState } = runSchedule(schedule, scripted, {
    rules,
    timestamps: start.timestamps,
    snapshots: false,
  });
  const end = possibleVersions(schedule, start).map(({ id, item, writeTs }) => [
    id,
    { status: statusOf(finalState, item, writeTs) },
  ]);
  return { steps, end: Object.fromEntries(end) };
}

export function solve(problem: Problem, rules: Rules): Answer {
  return tabulate(readSchedule(problem.schedule), problem, rules);
}
