import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { sql, sqlWithin, type Sql } from "../database/sql.ts";
import { log } from "../log.ts";
import { found, Refusal, refuse } from "../refusal.ts";
import type { JobKind, Run } from "./kind.ts";
import { announce } from "./signals.ts";

/** A job that fails or brings its process down this often is given up. */
const MOST_RUNS = 5;

export interface Workshop {
  readonly kinds: readonly JobKind[];
  /** The owner, with the rights that they have now. */
  actorOf(userId: string): Promise<Actor>;
}

const begunRow = z.object({ kind: z.string(), ownerId: z.string(), input: z.string(), runs: z.int() });

class TakenOver extends Error {}

/** Begins a job, or begins it again. It throws if the job should be tried again later. */
export async function runJob({ kinds, actorOf }: Workshop, id: string, signal?: AbortSignal): Promise<void> {
  const [job] = await sql.rows(begunRow)`
    UPDATE "Job" SET runs = runs + 1 WHERE id = ${id}::uuid AND "finishedAt" IS NULL
    RETURNING kind, "ownerId", input, runs`;
  if (!job) return;

  const finish = (through: Sql, result: unknown, refusal?: Refusal) => through.run`
    UPDATE "Job" SET "finishedAt" = now(), key = NULL, input = NULL, result = ${JSON.stringify(result ?? null)}::jsonb,
      refusal = ${refusal ? JSON.stringify({ code: refusal.code, reason: refusal.reason }) : null}::jsonb
    WHERE id = ${id}::uuid AND runs = ${job.runs} AND "finishedAt" IS NULL`;

  const run: Run<unknown> = {
    id,
    async progress(done, total) {
      signal?.throwIfAborted();
      const ours = await sql.run`
        UPDATE "Job" SET done = ${done}, total = ${total}
        WHERE id = ${id}::uuid AND runs = ${job.runs} AND "finishedAt" IS NULL`;
      if (!ours) throw new TakenOver();
    },
    async finishIn(tx, result) {
      if (!(await finish(sqlWithin(tx), result))) throw new TakenOver();
      return result;
    },
  };

  try {
    if (job.runs > MOST_RUNS) throw refuse("unavailable", "jobs.gaveUp");
    const kind = found(kinds.find(({ name }) => name === job.kind));
    const input = kind.input.parse(JSON.parse(job.input));
    await finish(sql, await kind.work(await actorOf(job.ownerId), input, run));
  } catch (error) {
    if (error instanceof TakenOver) return;
    if (signal?.aborted) {
      // A clean stop is not held against the job. It writes nothing more, so its number can be used again.
      await sql.run`UPDATE "Job" SET runs = runs - 1 WHERE id = ${id}::uuid AND runs = ${job.runs}`;
      throw error;
    }
    // A full line for the worker threads passes.
    if (!(error instanceof Refusal) || error.code === "too-many") {
      log.error({ err: error, job: id, kind: job.kind }, "a job failed");
      throw error;
    }
    await finish(sql, null, error);
  }
  announce(id);
}
