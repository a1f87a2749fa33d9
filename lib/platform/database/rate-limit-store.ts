import * as z from "zod";
import { pool, statementName } from "./pool.ts";

/** The driver gives a `bigint` as text. */
const counterRows = z.array(z.object({ points: z.int(), expire: z.string().nullable() }));

/** The database as rate-limiter-flexible asks for it. It writes its own statements, so they cannot be templates. */
export const rateLimitStore = {
  async query({ text, values }: { text: string; values: unknown[] }) {
    const result = await pool().query({ name: statementName("raw", text, values), text, values });
    const rows = counterRows.parse(result.rows);
    return { rowCount: rows.length, rows: rows.map((row) => ({ ...row, expire: Number(row.expire) })) };
  },
};
