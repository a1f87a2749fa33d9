import type { Actor } from "@/lib/access/actor.ts";
import { DRY_RUN, startDryRun, viewDryRun } from "@/lib/coursework/grades/dry-run.ts";
import { REGRADE, startRegrade } from "@/lib/coursework/grades/regrade.ts";
import { finishJob } from "./jobs.ts";

export async function previewRegrade(actor: Actor, assignmentId: string, order: unknown) {
  const jobId = await startDryRun(actor, assignmentId, order);
  await finishJob(DRY_RUN, actor, jobId);
  return viewDryRun(actor, assignmentId, jobId);
}

export const regrade = async (actor: Actor, assignmentId: string, dryRunId: string) =>
  finishJob(REGRADE, actor, await startRegrade(actor, assignmentId, dryRunId));
