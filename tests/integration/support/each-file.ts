import { afterAll, vi } from "vitest";
import { closeDatabase } from "@/lib/platform/database/client.ts";
import { createMigratedDatabase } from "./database.ts";

process.env.DATABASE_URL = await createMigratedDatabase();

// Test files share loaded modules, so nothing that one has stubbed may reach the next.
afterAll(async () => {
  vi.useRealTimers().restoreAllMocks().unstubAllEnvs().unstubAllGlobals();
  await closeDatabase();
});
