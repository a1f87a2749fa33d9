import { edgeId } from "../../../../browser/edges.ts";
import type { Claim, LockTableState } from "../../../../engine/protocols/lock-table.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { itemsOf, type Schedule } from "../../../../engine/schedule/operation.ts";
import { yesOrNo } from "../../../parts/options.ts";
import type { Answer, TableAnswer } from "../../../parts/part.ts";
import type { Played, Setting } from "../shared/play.ts";
import { requestsAnswer } from "../shared/request-table.ts";
import { cycleIn, settingOf, truthOf, type Problem } from "./problem.ts";
import { COLUMNS, REQUESTS } from "./sheet.ts";

export const edgesIn = ({ table }: Played) => [...new Set(table.waitsFor.map((edge) => edgeId(...edge)))];

export function claimsOn(
  name: string,
  { locks }: LockTableState,
): Record<(typeof COLUMNS)[number], readonly Claim[]> {
  const { holders = [], queue = [] } = locks.find(({ resource }) => resource === name) ?? {};
  return {
    shared: holders.filter(({ mode }) => mode === "S"),
    exclusive: holders.filter(({ mode }) => mode === "X"),
    waiting: queue,
  };
}

export function locksAnswer(schedule: Schedule, table: LockTableState): TableAnswer {
  const owners = (claims: readonly Claim[]) => [...new Set(claims.map((claim) => String(claim.tx)))].sort();
  return Object.fromEntries(
    itemsOf(schedule).map((name) => {
      const claims = claimsOn(name, table);
      return [name, Object.fromEntries(COLUMNS.map((column) => [column, owners(claims[column])]))];
    }),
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
  const setting = settingOf(problem, rules);
  return answerFrom(setting, truthOf(problem, rules));
}
