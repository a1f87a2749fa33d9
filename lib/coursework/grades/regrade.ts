import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS } from "../../access/courses.ts";
import { db } from "../../platform/database/client.ts";
import { sqlWithin } from "../../platform/database/sql.ts";
import { startJob } from "../../platform/jobs/jobs.ts";
import { jobKind } from "../../platform/jobs/kind.ts";
import { found, refuse } from "../../platform/refusal.ts";
import { finishExpiredExams } from "../attempts/finish.ts";
import { requireAssignment, withAssignmentLocked } from "../terms/access.ts";
import { record } from "./audit.ts";
import { openDryRun, requireBasis, requireDryRun } from "./dry-run.ts";
import { lockAttempts, storeKey } from "./keys.ts";
import { remarkAtOnce } from "./remark.ts";
import { everyoneConcerned, overtakenSince, stageStudents } from "./stage-regrade.ts";
import { countStaged, isOvertaken, lockFirstMarks, stagedMoves, storeMarks } from "./store-regrade.ts";

/**
 * Stores the marks of a dry run, all or none, with its entry in the log. Students go on working, so it first catches up
 * with them, and then once more under its locks, when there is little left to do.
 */
export const REGRADE = jobKind({
  name: "regrade",
  input: z.object({ assignmentId: z.string(), dryRunId: z.string() }),
  result: z.object({ courseId: z.string(), moved: z.int() }),
  async work(owner, { assignmentId, dryRunId }, run) {
    const dryRun = await requireDryRun(owner, assignmentId, dryRunId);
    const { assignment, staging } = await openDryRun(owner, dryRunId, dryRun);
    const { courseId } = assignment;
    const { position, neverLower } = dryRun.order;
    const { newKey } = staging;
    const since = new Date();
    await finishExpiredExams({ assignmentId });
    await stageStudents(db(), staging, await everyoneConcerned(db(), staging), { progress: run.progress });

    return withAssignmentLocked(assignmentId, async (tx) => {
      const sql = sqlWithin(tx);
      requireBasis(
        await tx.question.findMany({ where: { assignmentId }, orderBy: { position: "asc" } }),
        dryRun,
      );
      if (await isOvertaken(sql, dryRunId)) throw refuse("conflict", "regrade.outOfDate");
      await (newKey ? lockAttempts(tx, assignmentId) : lockFirstMarks(sql, dryRunId, assignmentId));
      await stageStudents(tx, staging, await overtakenSince(tx, staging, since), { mark: remarkAtOnce });

      const { replaced, confirmed, spared, kept } = await countStaged(sql, dryRunId);
      if (!newKey && replaced + confirmed + kept === 0) return { courseId, moved: 0 };
      if (newKey) await storeKey(tx, owner, assignment, found(position), newKey.order);
      await storeMarks(sql, dryRunId);
      const moves = await stagedMoves(sql, dryRunId);
      const event = {
        type: "regrade",
        position,
        neverLower,
        marks: replaced,
        confirmed,
        kept: spared,
      } as const;
      await record(tx, owner, assignment, event, { moves });
      return run.finishIn(tx, { courseId, moved: moves.length });
    });
  },
});

/** Begins to do what a dry run showed. Gives the job's id. */
export async function startRegrade(actor: Actor, assignmentId: string, dryRunId: string): Promise<string> {
  const { id } = await requireAssignment(actor, assignmentId, INSTRUCTORS);
  await requireDryRun(actor, id, dryRunId);
  return startJob(REGRADE, actor, id, { assignmentId: id, dryRunId });
}
