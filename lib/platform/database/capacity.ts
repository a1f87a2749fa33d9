import * as z from "zod";
import { StartupError } from "../startup-error.ts";
import { withConnection } from "./connect.ts";
import { POOL_SIZE } from "./pool.ts";
import { sqlOn } from "./sql.ts";

/** The pool, and the queues' own connections. */
const PER_PROCESS = POOL_SIZE + 4;
/** For a backup, an administrator's command and PostgreSQL's reserve. */
const SPARE = 8;

export const connectionsFor = (processes: number) => processes * PER_PROCESS + SPARE;

/** Otherwise the last connections would be refused at the busiest moment, and not before. */
export async function requireConnections(url: string, processes: number): Promise<void> {
  const [limit] = await withConnection(
    url,
    (client) => sqlOn(client).rows(z.object({ allowed: z.number() }))`
      SELECT least(current_setting('max_connections')::int, nullif(rolconnlimit, -1), nullif(datconnlimit, -1)) AS allowed
      FROM pg_roles, pg_database WHERE rolname = session_user AND datname = current_database()`,
  );
  const needed = connectionsFor(processes);
  if (limit && limit.allowed < needed)
    throw new StartupError("serve.tooFewConnections", { processes, needed, allowed: limit.allowed });
}
