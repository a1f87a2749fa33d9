import { join } from "node:path";
import { backUp } from "@/lib/host/backup/back-up.ts";
import { withConnection } from "@/lib/platform/database/connect.ts";
import { temporaryFolder } from "../../support/folders.ts";

const OWN = "NOT IN ('pg_catalog', 'information_schema', 'pg_toast')";

/** A database's structure and every row, read through other views than the backup reads. */
export function portraitOf(url) {
  return withConnection(url, async (client) => {
    await client.query("SET timezone = UTC; SET datestyle = ISO; SET extra_float_digits = 3");
    const all = async (sql) =>
      (await client.query(`SELECT to_jsonb(t)::text AS line FROM (${sql}) t ORDER BY 1`)).rows.map(
        ({ line }) => line,
      );
    const structure = {
      columns: `SELECT table_schema, table_name, column_name, udt_name, character_maximum_length, datetime_precision,
          column_default, is_nullable, identity_generation, generation_expression, collation_name,
          rank() OVER (PARTITION BY table_schema, table_name ORDER BY ordinal_position)
        FROM information_schema.columns WHERE table_schema ${OWN}`,
      relations: `SELECT oid::regclass, relkind, relpersistence, reloptions, pg_get_expr(relpartbound, oid),
          pg_partition_root(oid) FROM pg_class WHERE relnamespace::regnamespace::text ${OWN}`,
      constraints: `SELECT conrelid::regclass, conname, pg_get_constraintdef(oid), convalidated FROM pg_constraint
        WHERE contype <> 'n' AND connamespace::regnamespace::text ${OWN}`,
      indexes: `SELECT indexdef FROM pg_indexes WHERE schemaname ${OWN}`,
      invalidIndexes: "SELECT indexrelid::regclass FROM pg_index WHERE NOT indisvalid",
      enums: "SELECT enumtypid::regtype, array_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum GROUP BY 1",
      sequences: "SELECT sequencename, data_type, start_value, increment_by, last_value FROM pg_sequences",
      routines: `SELECT routine_name, routine_definition FROM information_schema.routines WHERE routine_schema ${OWN}`,
      triggers: "SELECT trigger_name, event_object_table, action_statement FROM information_schema.triggers",
    };
    const { rows: tables } = await client.query(
      `SELECT format('%I.%I', table_schema, table_name) AS name FROM information_schema.tables WHERE table_schema ${OWN}`,
    );
    const portrait: Record<string, string[]> = {};
    for (const [part, sql] of Object.entries(structure)) portrait[part] = await all(sql);
    for (const { name } of tables) portrait[name] = await all(`TABLE ${name}`);
    return portrait;
  });
}

export async function backupOf(url, watch = {}) {
  const file = join(temporaryFolder(), "site.backup");
  await backUp(url, file, watch);
  return file;
}

export const addUsers = (count) =>
  `INSERT INTO "User" (id, email, name)
   SELECT gen_random_uuid(), gen_random_uuid() || '@example.edu', repeat('ñ🦤', 20) FROM generate_series(1, ${count})`;
