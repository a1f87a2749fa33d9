import pg from "pg";
import PgBoss from "pg-boss";
import { APPLICATION_NAME, withConnection } from "../../platform/database/connect.ts";
import { lockMigrations } from "../../platform/database/migrate.ts";
import { sql } from "../../platform/database/sql.ts";
import { log } from "../../platform/log.ts";
import { passBack } from "./passback.ts";
import { takeDueLinks } from "./schedule.ts";

const QUEUE = "grade-passback";
const AT_A_TIME = 3;
/** Retries come after about 10 seconds at first, and 5 minutes at last. Then the schedule starts a new job. */
const JOB = { retryLimit: 6, retryDelay: 5, retryBackoff: true, expireInSeconds: 120 };

/** pg-boss cannot bring a retry forward, so the job makes way for a new one, unless it is being worked on. */
const makeWay = (id: string) =>
  sql.run`DELETE FROM pgboss.job WHERE name = ${QUEUE} AND id = ${id} AND state <> 'active'`;

const complain = (error: unknown) => log.error({ err: error }, "the passback queue failed");

/**
 * A job carries no grade, only "compare this link", and has the link's own id. So a link has at most one job,
 * one process works on it at a time, and a retry sends what is due by then.
 */
export async function openPassbackQueue() {
  const url = process.env.DATABASE_URL ?? "";
  const pool = new pg.Pool({
    connectionString: url,
    application_name: APPLICATION_NAME,
    connectionTimeoutMillis: 10_000,
    max: 2,
  }).on("error", complain);
  const boss = new PgBoss({
    db: { executeSql: (text, values) => pool.query(text, values) },
    schedule: false,
    maintenanceIntervalSeconds: 30,
    archiveFailedAfterSeconds: 60,
  }).on("error", complain);

  async function close(): Promise<void> {
    await boss.stop({ graceful: false });
    await pool.end();
  }

  async function work(id: string, signal?: AbortSignal): Promise<void> {
    try {
      await passBack(id, signal);
    } catch (error) {
      if (!signal?.aborted) log.warn({ err: error, link: id }, "grades could not be passed back");
      await boss.fail(QUEUE, id);
      return;
    }
    await boss.deleteJob(QUEUE, id);
  }

  /** Queues what is due, and works on a few jobs. Gives how many. */
  async function turn(signal?: AbortSignal): Promise<number> {
    for (const { id, urgent } of await takeDueLinks()) {
      if (urgent) await makeWay(id);
      await boss.send(QUEUE, {}, { id, ...JOB });
    }
    // Frees the jobs of a process that died.
    await boss.expire();
    const jobs = await boss.fetch(QUEUE, { batchSize: AT_A_TIME });
    await Promise.all(jobs.map(({ id }) => work(id, signal).catch(complain)));
    return jobs.length;
  }

  try {
    // These make tables, and two processes that do so at once can deadlock.
    await withConnection(url, async (client) => {
      await lockMigrations(client);
      await boss.start();
      await boss.createQueue(QUEUE);
    });
  } catch (error) {
    await close();
    throw error;
  }
  return { turn, close };
}
