import { hash, randomUUID } from "node:crypto";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import type { Message } from "../../language/message.ts";
import type { Transaction } from "../database/client.ts";
import { idRow, sql, sqlWithin } from "../database/sql.ts";
import { asId, found, Refusal, refuse, type RefusalCode } from "../refusal.ts";
import type { JobKind } from "./kind.ts";
import { announce, pause, WORK } from "./signals.ts";

/* What a use case or a page does with a job: start it, look at it, wait for it. */

const MOST_UNFINISHED = 50;
/** A request waits this long, so that a small job never shows its progress. */
const BRIEFLY_MS = 2000;
const POLL_MS = 250;

type Owner = Pick<Actor, "id">;

/**
 * Stores a job and gives its id, or that of the same job if it is still unfinished. The caller has checked the owner's
 * right. With `tx`, the job exists only if that commits.
 */
export async function startJob<Input>(
  kind: JobKind<Input>,
  owner: Owner,
  subject: string,
  input: Input,
  tx?: Transaction,
): Promise<string> {
  const text = JSON.stringify(input);
  const key = hash("sha256", [kind.name, owner.id, subject, text].join("\n"));
  const [job] = await (tx ? sqlWithin(tx) : sql).rows(idRow)`
    INSERT INTO "Job" (id, kind, "ownerId", subject, key, input)
    SELECT ${randomUUID()}::uuid, ${kind.name}, ${owner.id}::uuid, ${subject}, ${key}, ${text}
    WHERE (SELECT count(*) FROM "Job" WHERE "ownerId" = ${owner.id}::uuid AND key <> ${key}) < ${MOST_UNFINISHED}
    ON CONFLICT (key) DO UPDATE SET key = excluded.key RETURNING id`;
  if (!job) throw refuse("too-many", "refusal.ownLineFull");
  announce(WORK);
  return job.id;
}

const jobRow = z.object({
  id: z.string(),
  kind: z.string(),
  subject: z.string(),
  state: z.enum(["waiting", "running", "done", "refused"]),
  done: z.int(),
  total: z.int(),
  result: z.unknown(),
  refusal: z.object({ code: z.custom<RefusalCode>(), reason: z.custom<Message>() }).nullable(),
});

export type Job = z.infer<typeof jobRow>;

export const isFinished = ({ state }: Job) => state === "done" || state === "refused";

/** Only its owner finds a job. */
export async function readJob(owner: Owner, id: string): Promise<Job> {
  const [job] = await sql.rows(jobRow)`
    SELECT id, kind, subject, done, total, result, refusal,
      CASE WHEN refusal IS NOT NULL THEN 'refused' WHEN "finishedAt" IS NOT NULL THEN 'done'
        WHEN runs > 0 THEN 'running' ELSE 'waiting' END AS state
    FROM "Job" WHERE id = ${asId(id)}::uuid AND "ownerId" = ${owner.id}::uuid`;
  return found(job);
}

/** The owner's newest job of these kinds on this subject. */
export async function findLatest(kinds: readonly JobKind[], owner: Owner, subject: string) {
  const [job] = await sql.rows(idRow)`
    SELECT id FROM "Job"
    WHERE "ownerId" = ${owner.id}::uuid AND subject = ${subject} AND kind = ANY(${kinds.map(({ name }) => name)}::text[])
    ORDER BY "createdAt" DESC LIMIT 1`;
  return job && readJob(owner, job.id);
}

/** The job when it ends, or as it stands after a moment. */
export async function waitForJob(owner: Owner, id: string, milliseconds = BRIEFLY_MS): Promise<Job> {
  const deadline = Date.now() + milliseconds;
  for (;;) {
    const ended = pause(id, POLL_MS);
    const job = await readJob(owner, id);
    if (isFinished(job) || Date.now() >= deadline) return job;
    await ended;
  }
}

/** Undefined while the job is unfinished. If it was refused, this throws that refusal. */
export function resultOf<Result>(kind: JobKind<unknown, Result>, job: Job): Result | undefined {
  found(job.kind === kind.name || undefined);
  if (job.refusal) throw new Refusal(job.refusal.code, job.refusal.reason);
  return job.state === "done" ? kind.result.parse(job.result) : undefined;
}

/** For a caller that has no way to show progress. */
export async function awaitResult<Result>(kind: JobKind<unknown, Result>, owner: Owner, id: string) {
  return resultOf(kind, await waitForJob(owner, id, Infinity)) as Result;
}
