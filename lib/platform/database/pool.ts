import pg from "pg";
import { APPLICATION_NAME } from "./connect.ts";

/** Lists and bulk inserts make a new statement for each length, and PostgreSQL keeps a named one as long as its connection. */
const MOST_STATEMENTS = 500;
const MOST_VALUES = 40;
const UNNAMED = "";

export const POOL_SIZE = 10;

/** Each sender has its own share, so that Prisma's many statements never leave an autosave's without a name. */
const names = { prisma: new Map<string, string>(), raw: new Map<string, string>() };
let opened: pg.Pool | undefined;

/** PostgreSQL plans a named statement once. Planning an autosave's costs more than running it. */
export function statementName(sender: keyof typeof names, text: string, values: readonly unknown[]): string {
  if (values.length > MOST_VALUES) return UNNAMED;
  const given = names[sender];
  if (!given.has(text) && given.size < MOST_STATEMENTS) given.set(text, `${sender}${given.size}`);
  return given.get(text) ?? UNNAMED;
}

/** A wait for a lock ends sooner than a wait for a connection, so that those behind it are still served. */
const SESSION_SETTINGS = [
  // Prisma's adapter drops the offset from every time it reads or writes, which is right only in UTC.
  "SET TIME ZONE 'UTC'",
  "SET lock_timeout = '8s'",
  "SET statement_timeout = '60s'",
  // Frees the locks of a process that has frozen.
  "SET idle_in_transaction_session_timeout = '60s'",
].join("; ");

/** A lost connection also fails the query in hand, which is where it gets reported. */
const ignore = () => {};

/** Without an address, the driver would try whatever listens on PostgreSQL's usual port. */
function databaseUrl(): string {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error("No database has been opened: DATABASE_URL is not set.");
  return url;
}

export function pool(): pg.Pool {
  return (opened ??= new pg.Pool({
    connectionString: databaseUrl(),
    application_name: APPLICATION_NAME,
    max: POOL_SIZE,
    connectionTimeoutMillis: 10_000,
    // One connection always stays, which is how `interleave restore` notices an idle server.
    min: 1,
    allowExitOnIdle: true,
    // Finds out about a database that vanished without closing its connections.
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    onConnect: (client) => client.on("error", ignore).query(SESSION_SETTINGS),
  }).on("error", ignore));
}

/** Some statement is waiting for a connection. */
export const isPoolCrowded = () => (opened?.waitingCount ?? 0) > 0;

export async function closePool(): Promise<void> {
  const closing = opened?.end();
  opened = undefined;
  await closing;
}
