import { test as base } from "@playwright/test";
import { runningDatabaseUrl } from "@/lib/host/postgres/embedded.ts";
import { closeDatabase } from "@/lib/platform/database/client.ts";

export { expect } from "@playwright/test";

export interface Site {
  readonly url: string;
  readonly dataFolder: string;
  readonly databaseUrl: string;
}

function sharedSite(): Site {
  const { INTERLEAVE_TEST_URL: url, INTERLEAVE_TEST_DATA: dataFolder = ".dev-data" } = process.env;
  if (!url) throw new Error("INTERLEAVE_TEST_DEV starts no shared server: set INTERLEAVE_TEST_URL instead.");
  const databaseUrl = runningDatabaseUrl(dataFolder);
  if (!databaseUrl) throw new Error(`No server is running on ${dataFolder}: set INTERLEAVE_TEST_DATA.`);
  return { url, dataFolder, databaseUrl };
}

/**
 * Tests on the shared server. `page.goto("/")` goes to it and `db()` reaches its database, so use cases can
 * set the scene. Other tests run beside yours: make your own users and courses, and count no one else's.
 */
export const test = base.extend<object, { site: Site }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const site = sharedSite();
      process.env.DATABASE_URL = site.databaseUrl;
      await provide(site);
      await closeDatabase();
    },
    { scope: "worker", auto: true },
  ],
  baseURL: ({ site }, provide) => provide(site.url),
});
