import type pg from "pg";
import { askForTexts } from "./catalogue.ts";

// Each query gives the statements that make one sort of object again. The embedded PostgreSQL has no pg_dump.

const SCHEMAS = `SELECT format('CREATE SCHEMA IF NOT EXISTS %I', nspname) FROM schemas
  WHERE nspname <> 'public' AND oid IN (SELECT schema FROM objects) ORDER BY nspname`;

/** Only those in use: the ones that a host adds for its own monitoring may not exist elsewhere. */
const EXTENSIONS = `SELECT DISTINCT format('CREATE EXTENSION IF NOT EXISTS %I SCHEMA %s', extname, extnamespace::regnamespace)
  FROM pg_extension x
  JOIN pg_depend member ON (member.refclassid, member.refobjid, member.deptype) = (x.tableoid, x.oid, 'e')
  JOIN pg_depend usage ON (usage.refclassid, usage.refobjid) = (member.classid, member.objid)
  JOIN pg_depend owner ON (owner.classid, owner.objid) = (usage.classid, usage.objid)
  JOIN tables t ON (usage.classid = 'pg_class'::regclass AND usage.objid = t.oid)
    OR (owner.refclassid = 'pg_class'::regclass AND owner.refobjid = t.oid)`;

const ENUMS = `SELECT format('CREATE TYPE %s AS ENUM (%s)', identity,
    (SELECT string_agg(quote_literal(enumlabel), ', ' ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = objid))
  FROM objects WHERE type = 'type' ORDER BY identity`;

const SEQUENCE_OPTIONS = `format('INCREMENT %s MINVALUE %s MAXVALUE %s START %s CACHE %s %s',
  seqincrement, seqmin, seqmax, seqstart, seqcache, CASE WHEN seqcycle THEN 'CYCLE' END)`;
const SEQUENCES_WITH_OWNERS = `relations s JOIN pg_sequence ON seqrelid = s.oid
  LEFT JOIN pg_depend ON (classid, objid, refclassid) = ('pg_class'::regclass, s.oid, 'pg_class'::regclass)
  LEFT JOIN columns ON (attrelid, attnum) = (refobjid, refobjsubid)`;

const SEQUENCES = `SELECT format('CREATE SEQUENCE %s AS %s %s', name, seqtypid::regtype, ${SEQUENCE_OPTIONS})
  FROM ${SEQUENCES_WITH_OWNERS} WHERE deptype IS DISTINCT FROM 'i' ORDER BY name`;

const SEQUENCE_OWNERS = `SELECT CASE deptype
    WHEN 'i' THEN format('ALTER TABLE %s ALTER %I ADD GENERATED %s AS IDENTITY (SEQUENCE NAME %s %s)', relation, attname,
      CASE attidentity WHEN 'a' THEN 'ALWAYS' ELSE 'BY DEFAULT' END, name, ${SEQUENCE_OPTIONS})
    ELSE format('ALTER SEQUENCE %s OWNED BY %s.%I', name, relation, attname) END
  FROM ${SEQUENCES_WITH_OWNERS} WHERE relation IS NOT NULL ORDER BY name`;

const SEQUENCE_VALUES = `SELECT format('SELECT setval(%L, %s)', name, last_value)
  FROM relations JOIN pg_sequences ON name = format('%I.%I', schemaname, sequencename)
  WHERE last_value IS NOT NULL ORDER BY name`;

/** Those that need a table come after the tables. The rest come before, as a table may need them. */
const routines = (needTables: boolean) => `SELECT pg_get_functiondef(objid) FROM objects o
  WHERE type IN ('function', 'procedure') AND ${needTables} = EXISTS (
    SELECT FROM pg_depend d JOIN tables t ON d.refobjid IN (t.oid, t.reltype)
    WHERE (d.classid, d.objid) = (o.classid, o.objid))
  ORDER BY objid`;

const STORAGE = `' WITH (' || array_to_string(reloptions, ', ') || ')'`;

const TABLES = `SELECT concat('CREATE ', CASE relpersistence WHEN 'u' THEN 'UNLOGGED ' END, 'TABLE ', name, ' (',
    (SELECT string_agg(concat(quote_ident(attname), ' ', format_type(atttypid, atttypmod),
        CASE WHEN attcollation <> typcollation THEN ' COLLATE ' || attcollation::regcollation END,
        CASE attgenerated WHEN '' THEN ' DEFAULT ' || expression
          ELSE concat(' GENERATED ALWAYS AS (', expression, ')', CASE attgenerated WHEN 's' THEN ' STORED' END) END,
        CASE WHEN attnotnull THEN ' NOT NULL' END), ', ' ORDER BY attnum)
      FROM columns JOIN pg_type ON pg_type.oid = atttypid WHERE attrelid = t.oid),
    ')', ' PARTITION BY ' || pg_get_partkeydef(t.oid), ${STORAGE})
  FROM tables t ORDER BY name`;

const constraints = (which: string) =>
  `SELECT format('ALTER TABLE %s ADD CONSTRAINT %I %s', name, conname, pg_get_constraintdef(c.oid))
  FROM tables t JOIN pg_constraint c ON conrelid = t.oid WHERE ${which} ORDER BY name, conname`;

const INDEXES = `SELECT pg_get_indexdef(indexrelid) FROM tables t JOIN pg_index ON indrelid = t.oid
  WHERE NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype <> 'f') ORDER BY 1`;

/** Attaching pairs each partition's keys and indexes with its parent's, so all of those come first. */
const PARTITIONS = `SELECT format('ALTER TABLE %s ATTACH PARTITION %s %s', inhparent::regclass, name, pg_get_expr(relpartbound, oid))
  FROM tables JOIN pg_inherits ON inhrelid = oid ORDER BY name`;

const VIEWS = `SELECT concat('CREATE VIEW ', name, ${STORAGE}, ' AS ', pg_get_viewdef(oid))
  FROM relations WHERE relkind = 'v' ORDER BY oid`;

const TRIGGERS = `SELECT pg_get_triggerdef(g.oid) FROM relations r JOIN pg_trigger g ON tgrelid = r.oid
  WHERE NOT tgisinternal AND tgparentid = 0 ORDER BY 1`;

const BEFORE_ROWS = [SCHEMAS, EXTENSIONS, ENUMS, SEQUENCES, routines(false), TABLES, SEQUENCE_OWNERS];
const AFTER_ROWS = [
  SEQUENCE_VALUES,
  routines(true),
  constraints("contype IN ('p', 'u', 'c', 'x')"),
  INDEXES,
  PARTITIONS,
  constraints("contype = 'f' AND conparentid = 0"),
  VIEWS,
  TRIGGERS,
];

/** Keys and triggers come after the rows, so that tables load in any order and nothing fires twice. */
export async function readDefinitions(client: pg.Client) {
  async function statementsOf(queries: readonly string[]): Promise<string[]> {
    const statements: string[] = [];
    for (const query of queries) statements.push(...(await askForTexts(client, query)));
    return statements;
  }
  return { beforeRows: await statementsOf(BEFORE_ROWS), afterRows: await statementsOf(AFTER_ROWS) };
}
