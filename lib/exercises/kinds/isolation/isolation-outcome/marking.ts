import type { Rules } from "../../../../engine/rules/rules.ts";
import type { TransactionId } from "../../../../engine/schedule/operation.ts";
import { tableIn } from "../../../answer.ts";
import type { Answer, Credits, TableAnswer } from "../../../parts/part.ts";
import { markTable } from "../../../parts/table.ts";
import { scheduleOf, settingOf } from "../shared/scenario.ts";
import { markSessions, NEVER } from "../shared/sessions.ts";
import { finalRowId, NOT_RUN, readPositions, writtenKeys, type Problem } from "./problem.ts";
import { valueParts } from "./sheet.ts";
import { runAnswer } from "./solution.ts";

/** What follows for the reads and the final values from a student's mistakes about who fails. */
function consequencesOf(problem: Problem, claimed: TableAnswer, truth: TableAnswer) {
  const schedule = scheduleOf(problem);
  const failsAt = (tx: TransactionId) => claimed[tx]?.fails ?? truth[tx]?.fails;
  const misjudged = (tx: TransactionId) => (failsAt(tx) === NEVER) !== (truth[tx]?.fails === NEVER);
  const commitOf = (tx: TransactionId) =>
    failsAt(tx) === NEVER ? schedule.findIndex((op) => op.tx === tx && op.kind === "commit") : -1;

  const unreached = readPositions(schedule).filter((at) => Number(failsAt(schedule[at]?.tx ?? 0)) <= at);
  const written = writtenKeys(schedule);
  const final = written.flatMap((key) => {
    const writes = [...schedule.entries()].filter(([, op]) => op.kind === "write" && op.item === key);
    if (!writes.some(([, op]) => misjudged(op.tx))) return [];
    // A transaction keeps the row from its first write to its end, so the one that comes to it last has the last word.
    const lastWriter = [...new Set(writes.map(([, op]) => op.tx))].findLast((tx) => commitOf(tx) >= 0);
    const [position] = writes.findLast(([, op]) => op.tx === lastWriter) ?? [];
    const value =
      position === undefined ? problem.rows.find((row) => row.key === key)?.value : problem.stores[position];
    return [[finalRowId(written, key), { value: String(value) }] as const];
  });
  return {
    reads: Object.fromEntries(unreached.map((position) => [position, { value: NOT_RUN }])),
    final: Object.fromEntries(final),
  };
}

export function mark(problem: Problem, rules: Rules, given: Answer): Credits {
  const claimed = tableIn(given, "sessions");
  if (!claimed) return {};
  const right = runAnswer(problem, settingOf(problem, rules));
  const truth = tableIn(right, "sessions") ?? {};
  const consequent = consequencesOf(problem, claimed, truth);
  const parts = valueParts(problem, scheduleOf(problem));
  const credit = (id: keyof typeof parts) =>
    markTable(parts[id], tableIn(given, id) ?? {}, tableIn(right, id) ?? {}, consequent[id]);
  return { sessions: markSessions(claimed, truth), reads: credit("reads"), final: credit("final") };
}
