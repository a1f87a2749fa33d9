import * as z from "zod";
import { readVariant, type Variant } from "../../exercises/variant.ts";
import type { Transaction } from "../../platform/database/client.ts";
import { idRow, sqlWithin } from "../../platform/database/sql.ts";

const AT_A_TIME = 100;

const contentRow = idRow.extend({ content: z.unknown() });

/** Changes every problem handed out for a question. Only what an instructor wrote may change: its key or its words. */
export async function rewriteVariants(
  tx: Transaction,
  questionId: string,
  rewrite: (variant: Variant) => Variant,
): Promise<void> {
  const all = await sqlWithin(tx).rows(
    idRow,
  )`SELECT id FROM "Variant" WHERE "questionId" = ${questionId}::uuid`;
  for (let from = 0; from < all.length; from += AT_A_TIME) {
    const ids = all.slice(from, from + AT_A_TIME).map(({ id }) => id);
    const stored = await sqlWithin(tx).rows(
      contentRow,
    )`SELECT id, content FROM "Variant" WHERE id = ANY(${ids}::uuid[])`;
    const rewritten = stored.map(({ id, content }) => ({ id, content: rewrite(readVariant(content)) }));
    await sqlWithin(tx).run`
      UPDATE "Variant" v SET content = n.content
      FROM jsonb_to_recordset(${JSON.stringify(rewritten)}::jsonb) AS n(id uuid, content jsonb) WHERE v.id = n.id`;
  }
}
