import * as z from "zod";
import type pg from "pg";
import { sqlOn, verbatim } from "../../platform/database/sql.ts";

const notOfAnExtension = (catalogue: string, oid: string) =>
  `NOT EXISTS (SELECT FROM pg_depend e WHERE (e.classid, e.objid, e.deptype) = (${catalogue}, ${oid}, 'e'))`;

/** Names for what the database's users have made, as opposed to PostgreSQL itself or an extension. */
const OWN = `WITH
  schemas AS (
    SELECT oid, nspname FROM pg_namespace n
    WHERE nspname !~ '^pg_|^information_schema$' AND ${notOfAnExtension("n.tableoid", "n.oid")}),
  objects AS (
    SELECT classid, objid, refobjid AS schema, o.type, o.identity
    FROM pg_depend d, pg_identify_object(classid, objid, 0) o
    WHERE refclassid = 'pg_namespace'::regclass AND refobjid IN (SELECT oid FROM schemas) AND deptype = 'n'
      AND classid <> 'pg_extension'::regclass AND ${notOfAnExtension("d.classid", "d.objid")}),
  relations AS (
    SELECT c.*, c.oid::regclass::text AS name FROM pg_class c
    WHERE oid IN (SELECT objid FROM objects WHERE classid = 'pg_class'::regclass)),
  tables AS (SELECT * FROM relations WHERE relkind IN ('r', 'p')),
  columns AS (
    SELECT a.*, t.name AS relation, pg_get_expr(adbin, adrelid) AS expression
    FROM tables t JOIN pg_attribute a ON attrelid = t.oid
    LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
    WHERE attnum > 0 AND NOT attisdropped)`;

/** Runs a query that may use the names above. */
function ask<Row>(client: pg.Client, schema: z.ZodType<Row>, query: string): Promise<Row[]> {
  return sqlOn(client).rows(schema)`${verbatim(OWN)} ${verbatim(query)}`;
}

const textsRow = z.record(z.string(), z.string());

export async function askForTexts(client: pg.Client, query: string): Promise<string[]> {
  return (await ask(client, textsRow, query)).flatMap((row) => Object.values(row));
}

/** For this transaction: names are written in full, values read the same anywhere, and nothing times out. */
export async function useNeutralSettings(client: pg.Client): Promise<void> {
  const settings = [
    "search_path = pg_catalog",
    "datestyle = ISO",
    "intervalstyle = postgres",
    "timezone = UTC",
    "extra_float_digits = 3",
    "standard_conforming_strings = on",
    "check_function_bodies = off",
    "statement_timeout = 0",
    "idle_in_transaction_session_timeout = 0",
    "jit = off",
  ];
  for (const setting of settings) await sqlOn(client).run`SET LOCAL ${verbatim(setting)}`;
}

const tableRow = z.object({ table: z.string(), columns: z.string() });

export type Table = z.infer<typeof tableRow>;

/** The tables that hold rows themselves, with the columns that are not computed. */
export function storedTables(client: pg.Client): Promise<Table[]> {
  return ask(
    client,
    tableRow,
    `SELECT relation AS table, string_agg(quote_ident(attname), ', ' ORDER BY attnum) AS columns FROM columns
     WHERE attgenerated = '' AND attrelid IN (SELECT oid FROM tables WHERE relkind = 'r')
     GROUP BY relation ORDER BY relation`,
  );
}

/** Whatever definitions.ts could not make again. A backup that left it out in silence would be a trap. */
export function unsupportedObjects(client: pg.Client): Promise<string[]> {
  return askForTexts(
    client,
    `SELECT type || ' ' || identity FROM objects
     WHERE type NOT IN ('table', 'sequence', 'view', 'function', 'procedure')
       AND NOT (type = 'type' AND objid IN (SELECT oid FROM pg_type WHERE typtype = 'e'))
     UNION ALL SELECT 'INHERITS ' || name FROM tables JOIN pg_inherits ON inhrelid = oid WHERE NOT relispartition
     UNION ALL SELECT 'ROW LEVEL SECURITY ' || name FROM tables WHERE relrowsecurity
     UNION ALL SELECT 'RULE ' || name FROM tables t JOIN pg_rewrite ON ev_class = t.oid`,
  );
}

/** The statements that would leave the database empty. None if it already is. */
export function dropStatements(client: pg.Client): Promise<string[]> {
  return askForTexts(
    client,
    // Tables go first, as they take with them the sequences that cannot be dropped alone.
    `(SELECT format('DROP %s IF EXISTS %s CASCADE', type, identity) FROM objects ORDER BY type <> 'table')
     UNION ALL SELECT format('DROP SCHEMA %I', nspname) FROM schemas
     WHERE nspname <> 'public' AND oid IN (SELECT schema FROM objects EXCEPT SELECT extnamespace FROM pg_extension)`,
  );
}
