import { test } from "@playwright/test";
import { closeDatabase } from "@/lib/platform/database/client.ts";
import type { TestServer } from "./server.ts";

export async function aimDatabaseAt(url) {
  await closeDatabase();
  process.env.DATABASE_URL = url;
}

/** Gives the tests of a file a server to themselves, whose database `db()` reaches. */
export function onOwnServer(start: () => Promise<TestServer>) {
  const own = {} as { server: TestServer };
  let shared;
  test.beforeAll(async () => {
    shared = process.env.DATABASE_URL ?? "";
    own.server = await start();
    await aimDatabaseAt(own.server.databaseUrl);
  });
  test.afterAll(async () => {
    await aimDatabaseAt(shared);
    await own.server?.stop();
  });
  return own;
}
