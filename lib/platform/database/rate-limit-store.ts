import * as z from "zod";
import { db } from "./client.ts";

const counterRows = z.array(z.object({ points: z.int(), expire: z.bigint().nullable() }));

/** The database as rate-limiter-flexible asks for it. It writes its own statements, so they cannot be templates. */
export const rateLimitStore = {
  async query({ text, values }: { text: string; values: unknown[] }) {
    const rows = counterRows.parse(await db().$queryRawUnsafe(text, ...values));
    return { rowCount: rows.length, rows: rows.map((row) => ({ ...row, expire: Number(row.expire) })) };
  },
};
