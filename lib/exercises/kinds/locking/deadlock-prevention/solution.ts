import type { Rules } from "../../../../engine/rules/rules.ts";
import { transactionsOf, type TransactionId } from "../../../../engine/schedule/operation.ts";
import type { Answer, TableAnswer } from "../../../parts/part.ts";
import type { Played } from "../shared/play.ts";
import { requestsAnswer } from "../shared/request-table.ts";
import { truthOf, type Problem } from "./problem.ts";
import { REQUESTS, STATES } from "./sheet.ts";

function stateOf(id: TransactionId, { run, table }: Played): (typeof STATES)[number] {
  if (run.aborted.includes(id)) return "aborted";
  if (run.committed.includes(id)) return "committed";
  return table.locks.some(({ queue }) => queue.some((claim) => claim.tx === id)) ? "waiting" : "running";
}

/** Each transaction once the last operation has arrived. */
export function standingsIn(played: Played) {
  return transactionsOf(played.requests.map(({ op }) => op)).map((id) => ({
    id,
    state: stateOf(id, played),
    holds: played.table.locks
      .filter(({ holders }) => holders.some((claim) => claim.tx === id))
      .map(({ resource }) => resource),
  }));
}

export const standingsAnswer = (played: Played): TableAnswer =>
  Object.fromEntries(standingsIn(played).map(({ id, ...cells }) => [id, cells]));

export const answerFrom = (played: Played): Answer => ({
  requests: requestsAnswer(REQUESTS, played.requests),
  standings: standingsAnswer(played),
});

export function solve(problem: Problem, rules: Rules): Answer {
  return answerFrom(truthOf(problem, rules));
}
