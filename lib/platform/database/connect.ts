import pg from "pg";
import { reasonOf, StartupError } from "../startup-error.ts";

/** What a server's connections are called in pg_stat_activity. */
export const APPLICATION_NAME = "interleave";

/** Where a database address points, without its password. Undefined if it cannot be read. */
export function placeOf(url: string): string | undefined {
  // An address for a Unix socket may have a user and no host, which URL does not allow.
  const parsed = URL.parse(url.replace("@/", "@localhost/"));
  return parsed ? parsed.host + parsed.pathname : undefined;
}

/** Lends one plain connection to `work`, for what Prisma's client does not do. */
export async function withConnection<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  let client: pg.Client;
  try {
    client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
    // A lost connection also fails the query in hand, which is where it gets reported.
    client.on("error", () => {});
    await client.connect();
  } catch (error) {
    throw new StartupError("serve.databaseUnreachable", {
      place: placeOf(url) ?? "?",
      reason: reasonOf(error),
    });
  }
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}
