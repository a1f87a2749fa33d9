import "server-only";
import type { Job } from "@/lib/platform/jobs/jobs.ts";
import type { JobStatus } from "../_components/jobs/job-progress.tsx";
import { requestSpeaker } from "./intl.ts";

/** A job as a browser is told of it. */
export async function statusOf({ id, state, done, total, result, refusal }: Job): Promise<JobStatus> {
  const { text } = await requestSpeaker();
  return { id, state, done, total, result, ...(refusal && { reason: text(refusal.reason) }) };
}
