import type { Actor } from "@/lib/access/actor.ts";
import { WORKSHOP } from "@/lib/host/server/jobs.ts";
import { awaitResult } from "@/lib/platform/jobs/jobs.ts";
import type { JobKind } from "@/lib/platform/jobs/kind.ts";
import { runJob } from "@/lib/platform/jobs/run.ts";

/** Does a job here and now, where no server is working on the queue. Gives its result, or throws its refusal. */
export async function finishJob<Result>(kind: JobKind<unknown, Result>, owner: Actor, id: string) {
  await runJob(WORKSHOP, id);
  return awaitResult(kind, owner, id);
}
