import type { IsolationRules } from "../rules/groups/isolation.ts";

export const MODELS = ["locking", "snapshot", "postgresql", "innodb"] as const;
export type ModelName = (typeof MODELS)[number];

/** The levels of the SQL standard, weakest first. */
export const SQL_LEVELS = ["read-uncommitted", "read-committed", "repeatable-read", "serializable"] as const;
export type SqlLevel = (typeof SQL_LEVELS)[number];

export const LEVELS = [
  "read-uncommitted",
  "read-committed",
  "cursor-stability",
  "repeatable-read",
  "serializable",
] as const;
export type Level = (typeof LEVELS)[number];

/** The levels that each model has, weakest first. */
export const LEVELS_OF: Record<ModelName, readonly Level[]> = {
  locking: LEVELS,
  snapshot: [],
  postgresql: SQL_LEVELS,
  innodb: SQL_LEVELS,
};

const VENDORS = ["sql-server", "mysql", "db2", "informix", "sybase", "postgresql", "oracle"] as const;
export type Vendor = (typeof VENDORS)[number];

const STANDARD_NAMES = {
  "read-uncommitted": "READ UNCOMMITTED",
  "read-committed": "READ COMMITTED",
  "repeatable-read": "REPEATABLE READ",
  serializable: "SERIALIZABLE",
};

/** What each product calls a level. Beware that "repeatable read" is serializable in Db2 and Informix. */
const VENDOR_NAMES: Record<Vendor, Partial<Record<Level, string>>> = {
  "sql-server": STANDARD_NAMES,
  mysql: STANDARD_NAMES,
  db2: {
    "read-uncommitted": "Uncommitted Read",
    "read-committed": "Cursor Stability",
    "repeatable-read": "Read Stability",
    serializable: "Repeatable Read",
  },
  informix: {
    "read-uncommitted": "Dirty Read",
    "read-committed": "Committed Read",
    "cursor-stability": "Cursor Stability",
    serializable: "Repeatable Read",
  },
  sybase: {
    "read-uncommitted": "Level 0",
    "read-committed": "Level 1",
    "repeatable-read": "Level 2",
    serializable: "Level 3",
  },
  postgresql: STANDARD_NAMES,
  oracle: { "read-committed": "READ COMMITTED", serializable: "SERIALIZABLE" },
};

const slug = (name: string) =>
  name
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, "-");

/**
 * The level behind a name, in any case and spacing. A standard name has its standard meaning unless a vendor is put
 * before it: `db2:repeatable read` is serializable.
 */
export function levelNamed(name: string): Level | undefined {
  const [, prefix, rest = ""] = /^(?:([^:]*):)?(.*)$/s.exec(name) ?? [];
  const wanted = slug(rest);
  const namedBy = (vendor: Vendor) =>
    LEVELS.filter((level) => slug(VENDOR_NAMES[vendor][level] ?? ":") === wanted);
  if (prefix !== undefined) return VENDORS.filter((vendor) => vendor === slug(prefix)).flatMap(namedBy)[0];
  return LEVELS.find((level) => level === wanted) ?? VENDORS.flatMap(namedBy)[0];
}

export const TEXTBOOK_PHENOMENA = ["dirty-read", "lost-update", "non-repeatable-read", "phantom"] as const;
export type TextbookPhenomenon = (typeof TEXTBOOK_PHENOMENA)[number];

/** The textbook table: whether a level allows a phenomenon. */
export function textbookAllows(
  level: SqlLevel,
  phenomenon: TextbookPhenomenon,
  rules: Pick<IsolationRules, "lostUpdateUpTo">,
): boolean {
  const upTo = (
    {
      "dirty-read": "read-uncommitted",
      "lost-update": rules.lostUpdateUpTo,
      "non-repeatable-read": "read-committed",
      phantom: "repeatable-read",
    } as const
  )[phenomenon];
  return upTo !== "none" && SQL_LEVELS.indexOf(level) <= SQL_LEVELS.indexOf(upTo);
}

/** Of these anomalies, those that the textbook table forbids at a level. It has no row for cursor stability. */
export function textbookForbids(
  level: Level | undefined,
  anomalies: readonly string[],
  rules: Pick<IsolationRules, "lostUpdateUpTo">,
): TextbookPhenomenon[] {
  const row = SQL_LEVELS.find((each) => each === level);
  return TEXTBOOK_PHENOMENA.filter(
    (name) => row && anomalies.includes(name) && !textbookAllows(row, name, rules),
  );
}
