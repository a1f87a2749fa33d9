import pg from "pg";
import PgBoss from "pg-boss";
import { APPLICATION_NAME, withConnection } from "../database/connect.ts";
import { lockMigrations } from "../database/migrate.ts";
import { sql } from "../database/sql.ts";
import { log } from "../log.ts";

type Retries = Pick<PgBoss.SendOptions, "retryLimit" | "retryDelay" | "retryBackoff" | "expireInSeconds">;

/**
 * One of pg-boss's queues. A ticket carries nothing but the id of a row that says what to do. So a row has at most one
 * ticket, one process holds it at a time, and a retry does what is due by then.
 */
export async function openQueue(name: string, retries: Retries) {
  const complain = (error: unknown) => log.error({ err: error, queue: name }, "a queue failed");
  const url = process.env.DATABASE_URL ?? "";
  const pool = new pg.Pool({
    connectionString: url,
    application_name: APPLICATION_NAME,
    connectionTimeoutMillis: 10_000,
    max: 1,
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

  try {
    // These make tables, and two processes that do so at once can deadlock.
    await withConnection(url, async (client) => {
      await lockMigrations(client);
      await boss.start();
      await boss.createQueue(name);
    });
  } catch (error) {
    await close();
    throw error;
  }

  return {
    complain,
    close,
    /** Does nothing if that ticket is there already. */
    send: (id: string) => boss.send(name, {}, { id, ...retries }),
    async take(most: number): Promise<string[]> {
      // Frees the tickets of a process that died.
      await boss.expire();
      return (await boss.fetch(name, { batchSize: most })).map(({ id }) => id);
    },
    retry: (id: string) => boss.fail(name, id),
    remove: (id: string) => boss.deleteJob(name, id),
    /** pg-boss has no heartbeat, so a ticket's time is started again. */
    keep: (ids: readonly string[]) =>
      sql.run`UPDATE pgboss.job SET started_on = now() WHERE name = ${name} AND id = ANY(${ids}::uuid[]) AND state = 'active'`,
    /** Nor can it bring a retry forward, so the ticket makes way for a new one, unless it is being worked on. */
    makeWay: (id: string) =>
      sql.run`DELETE FROM pgboss.job WHERE name = ${name} AND id = ${id} AND state <> 'active'`,
  };
}

export type Queue = Awaited<ReturnType<typeof openQueue>>;
