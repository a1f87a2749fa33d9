"use server";

import { redirect } from "next/navigation";
import { act } from "@/app/_server/actions.ts";
import { REGRADE, startRegrade } from "@/lib/coursework/grades/regrade.ts";
import { resultOf, waitForJob } from "@/lib/platform/jobs/jobs.ts";

export async function applyRegrade(id: string, dryRunId: string) {
  return act(async (actor) => {
    const job = await waitForJob(actor, await startRegrade(actor, id, dryRunId));
    const result = resultOf(REGRADE, job);
    redirect(
      result
        ? `/courses/${result.courseId}/grades/log?assignment=${id}`
        : `/assignments/${id}/grading?applying=${job.id}`,
    );
  });
}
