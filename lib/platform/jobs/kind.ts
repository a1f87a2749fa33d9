import type * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import type { Transaction } from "../database/client.ts";

/** One run of a job. Its methods throw once the server is stopping or another run has taken over. */
export interface Run<Result> {
  readonly id: string;
  progress(done: number, total: number): Promise<void>;
  /** Ends the job in the transaction that makes its change, so that the change is made exactly once. */
  finishIn(tx: Transaction, result: Result): Promise<Result>;
}

/**
 * A sort of job, listed in `lib/host/server/jobs.ts`. After a fault or a restart `work` is begun again, so it must be
 * safe to repeat up to `finishIn`. It checks its owner's rights afresh. A `Refusal` ends the job.
 */
export interface JobKind<Input = unknown, Result = unknown> {
  /** Stored with the job. */
  readonly name: string;
  readonly input: z.ZodType<Input>;
  readonly result: z.ZodType<Result>;
  work(owner: Actor, input: Input, run: Run<Result>): Promise<Result>;
}

export const jobKind = <Input, Result>(kind: JobKind<Input, Result>) => kind;
