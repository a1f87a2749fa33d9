import { expect, onTestFinished, test, vi } from "vitest";
import { pool } from "@/lib/platform/database/pool.ts";

test("with no address, no database is tried", () => {
  vi.stubEnv("DATABASE_URL", "");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(pool).toThrow("DATABASE_URL is not set");
});
