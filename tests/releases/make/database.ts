import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { backUp } from "@/lib/host/backup/back-up.ts";
import { startEmbeddedPostgres } from "@/lib/host/postgres/embedded.ts";
import { publicKeys } from "@/lib/people/lms/keys.ts";
import { closeDatabase, db } from "@/lib/platform/database/client.ts";
import { migrate } from "@/lib/platform/database/migrate.ts";
import { openQueue } from "@/lib/platform/jobs/queue.ts";
import { startLms } from "../../support/lms.ts";
import { readingAt } from "../reading.ts";
import { fillSite } from "./site.ts";

/** Caches, and notes that a server changes by itself. A later release may rebuild or clear them. */
const UNCOUNTED = [
  "_prisma_migrations",
  "CourseTotal",
  "GradeChange",
  "GradeSummary",
  "Job",
  "RateLimit",
  "RegradeMark",
  "RegradeMove",
];

/** A private key has no place in a repository. */
const LEFT_EMPTY = ["LtiKey"];

/** No server runs on it, so nothing changes between a reading and its dump. */
export async function withDatabase(work) {
  const folder = mkdtempSync(join(tmpdir(), "interleave-release-"));
  const postgres = await startEmbeddedPostgres(folder, { durable: false });
  process.env.DATABASE_URL = postgres.url;
  try {
    await migrate(postgres.url);
    // A served site has the queue's tables too.
    await (await openQueue("jobs", {})).close();
    await work(postgres.url);
  } finally {
    await closeDatabase();
    await postgres.stop();
    rmSync(folder, { recursive: true });
  }
}

/** Fills an empty site with simulated people and their work, dumps it, and gives this version's reading of it. */
export async function dumpDatabase(databaseUrl, file) {
  const lms = await startLms(publicKeys);
  try {
    await fillSite(lms);
  } finally {
    lms.stop();
  }
  const all = await db()
    .$queryRaw`SELECT tablename::text FROM pg_tables WHERE schemaname = 'public' ORDER BY 1`;
  const tables = all.map(({ tablename }) => tablename).filter((table) => !UNCOUNTED.includes(table));
  const at = new Date();
  const reading = await readingAt(at, tables);
  const empty = tables.filter((table) => reading.rows[table] === 0 && !LEFT_EMPTY.includes(table));
  if (empty.length > 0) throw new Error(`fillSite gives no row to ${empty.join(", ")}`);
  await backUp(databaseUrl, file, {});
  return { at, ...reading };
}
