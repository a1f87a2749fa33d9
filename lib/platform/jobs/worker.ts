import { inBackground } from "../background.ts";
import { idRow, sql } from "../database/sql.ts";
import { log } from "../log.ts";
import { openQueue, type Queue } from "./queue.ts";
import { runJob, type Workshop } from "./run.ts";
import { announce, pause, WORK } from "./signals.ts";

/** A job mostly waits, for the database or for a thread. One owner's are taken two at a time, which leaves room for others. */
const AT_A_TIME = 6;
const EACH_OWNER = 2;
const PAUSE_MS = 2000;
const FORGET_EVERY_MS = 10 * 60_000;
/** A ticket that has not been kept for 20 seconds is a dead process's. `runJob` decides when to give up. */
const RETRIES = { retryLimit: 100, retryDelay: 2, expireInSeconds: 20 };

/** The rows are the truth, and tickets are made from them, so a crash between storing and queueing loses nothing. */
const dueJobs = () => sql.rows(idRow)`
  SELECT id FROM (
    SELECT id, "createdAt", row_number() OVER (PARTITION BY "ownerId" ORDER BY "createdAt", id) AS place
    FROM "Job" WHERE "finishedAt" IS NULL
  ) line WHERE place <= ${EACH_OWNER} ORDER BY "createdAt"`;

const forgetOldJobs = () => sql.run`DELETE FROM "Job" WHERE "finishedAt" < now() - interval '1 day'`;

async function workUntil(workshop: Workshop, signal: AbortSignal): Promise<void> {
  const inHand = new Map<string, Promise<unknown>>();
  let queue: Queue | undefined;
  let forgottenAt = 0;

  function begin({ remove, retry, complain }: Queue, id: string): void {
    const working = runJob(workshop, id, signal)
      .then(
        () => remove(id),
        () => retry(id),
      )
      .catch(complain);
    inHand.set(
      id,
      working.finally(() => {
        inHand.delete(id);
        announce(WORK);
      }),
    );
  }

  async function turn(): Promise<void> {
    if (inHand.size > 0) await queue?.keep([...inHand.keys()]);
    const due = (await dueJobs()).filter(({ id }) => !inHand.has(id));
    if (due.length > 0 && inHand.size < AT_A_TIME) {
      // A site that has had no job needs neither the queue's tables nor its connection.
      queue ??= await openQueue("jobs", RETRIES);
      for (const { id } of due) await queue.send(id);
      for (const id of await queue.take(AT_A_TIME - inHand.size)) if (!inHand.has(id)) begin(queue, id);
    }
    if (Date.now() - forgottenAt < FORGET_EVERY_MS) return;
    forgottenAt = Date.now();
    await forgetOldJobs();
  }

  while (!signal.aborted) {
    const next = pause(WORK, PAUSE_MS, signal);
    await turn().catch((error: unknown) => log.error({ err: error }, "the job queue failed"));
    await next;
  }
  await Promise.all(inHand.values());
  await queue?.close();
}

/** Works on jobs in the background. Every app process may run one. Returns what stops it. */
export const startJobWorker = (workshop: Workshop) => inBackground((signal) => workUntil(workshop, signal));
