import { edgeId } from "../../../../browser/edges.ts";
import type { Claim, LockTableState } from "../../../../engine/protocols/lock-table.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { itemsOf, type LockMode, type Schedule } from "../../../../engine/schedule/operation.ts";
import { yesOrNo } from "../../../parts/options.ts";
import type { Answer, TableAnswer } from "../../../parts/part.ts";
import type { Played, Setting } from "../shared/play.ts";
import { requestsAnswer } from "../shared/request-table.ts";
import { askedOf, cycleIn, settingOf, truthOf, type Problem } from "./problem.ts";
import { columnsOf, REQUESTS } from "./sheet.ts";

export const edgesIn = ({ table }: Played) => [...new Set(table.waitsFor.map((edge) => edgeId(...edge)))];

/** The item's holders in one mode or, without one, its queue. */
export function claimsOn(
  name: string,
  mode: LockMode | undefined,
  { locks }: LockTableState,
): readonly Claim[] {
  const { holders = [], queue = [] } = locks.find(({ resource }) => resource === name) ?? {};
  return mode ? holders.filter((holder) => holder.mode === mode) : queue;
}

export function locksAnswer(schedule: Schedule, table: LockTableState): TableAnswer {
  const owners = (claims: readonly Claim[]) => [...new Set(claims.map((claim) => String(claim.tx)))].sort();
  const columns = columnsOf(schedule);
  return Object.fromEntries(
    itemsOf(schedule).map((name) => [
      name,
      Object.fromEntries(columns.map(({ id, mode }) => [id, owners(claimsOn(name, mode, table))])),
    ]),
  );
}

export function answerFrom({ schedule }: Setting, played: Played): Answer {
  return {
    requests: requestsAnswer(REQUESTS, played.requests),
    locks: locksAnswer(schedule, played.table),
    graph: edgesIn(played),
    deadlock: yesOrNo(cycleIn(played) !== undefined),
  };
}

export function solve(problem: Problem, rules: Rules): Answer {
  const asked: Readonly<Record<string, boolean>> = askedOf(problem, rules);
  const answer = answerFrom(settingOf(problem, rules), truthOf(problem, rules));
  return Object.fromEntries(Object.entries(answer).filter(([id]) => asked[id] ?? true));
}
