import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "./database/sql.ts";

const PATIENCE_MS = 5000;

/** False, too, for a database that hangs: a health check must itself answer. */
export async function databaseAnswers(): Promise<boolean> {
  const answered = sql.run`SELECT 1`.then(
    () => true,
    () => false,
  );
  return Promise.race([answered, sleep(PATIENCE_MS, false, { ref: false })]);
}
