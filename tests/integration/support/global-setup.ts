import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { startEmbeddedPostgres } from "@/lib/host/postgres/embedded.ts";
import { migrate } from "@/lib/platform/database/migrate.ts";
import { createDatabaseOn, TEMPLATE } from "./server.ts";

/** One throw-away PostgreSQL for the run, with a migrated template for each test file to copy. */
export default async function setup(project: TestProject) {
  const folder = mkdtempSync(join(tmpdir(), "interleave-test-"));
  const postgres = await startEmbeddedPostgres(folder, { durable: false });
  const teardown = async () => {
    await postgres.stop();
    rmSync(folder, { recursive: true });
  };
  try {
    await migrate(await createDatabaseOn(postgres.url, TEMPLATE));
  } catch (error) {
    await teardown();
    throw error;
  }
  project.provide("postgresUrl", postgres.url);
  return teardown;
}
