import type { Level } from "../../../../../engine/isolation/levels.ts";
import { replacingVariables, shareClause } from "../../../../../engine/sql/plain-sql.ts";
import { readStatement } from "../../../../../engine/sql/read/statements.ts";
import { is, someTokens, textOf, tokenize } from "../../../../../engine/sql/read/tokens.ts";
import type { Line, Script, Update } from "../../../../../engine/sql/script.ts";
import { levelName } from "../../shared/setting.ts";
import { RACE_LEVELS } from "../problem.ts";

/** One thing that a step may become. */
export interface Way {
  readonly id: string;
  /** The SQL that sets it apart. Absent for a statement as it is. */
  readonly sql?: string;
  readonly cost: number;
  /** A way for a BEGIN has a level, and any other a line. */
  readonly level?: Level;
  readonly line?: Line;
}

const AS_IT_IS = "same";

/** What each change costs. A level weighs on the whole transaction, and a lock on whoever wants its rows. */
export const COSTS = {
  atomic: 1,
  lock: 2,
  "read-committed": 1,
  "repeatable-read": 3,
  serializable: 5,
} as const;

export const waysToBegin = (given: Level): Way[] => [
  { id: AS_IT_IS, sql: levelName(given), cost: 0, level: given },
  ...RACE_LEVELS.filter((level) => level !== given).map((level) => ({
    id: level,
    sql: levelName(level),
    cost: COSTS[level],
    level,
  })),
];

/** By variable, the column that it was last read from, for those read from the very row that the update aims at. */
function originsOf({ table, where }: Update, earlier: readonly Line[]): Map<string, string> {
  const origins = new Map<string, string>();
  for (const { statement } of earlier) {
    if (statement.kind !== "select") continue;
    const isSameRow = statement.table === table && JSON.stringify(statement.where) === JSON.stringify(where);
    for (const [index, name] of statement.into.entries()) {
      const { value } = statement.outputs[index] ?? {};
      const column = isSameRow && value?.kind === "column" ? table.columns[value.index] : undefined;
      if (column) origins.set(name, column.name);
      else origins.delete(name);
    }
  }
  return origins;
}

/** The update on the column itself in place of the copy that was read, and then with its IF in its WHERE too. */
function atomicWays(line: Line, update: Update, earlier: readonly Line[], script: Script): Way[] {
  const origins = originsOf(update, earlier);
  const onColumns = (text: string) => replacingVariables(tokenize(text), (name) => origins.get(name));
  const tokens = tokenize(line.text);
  const cut = tokens.findIndex((token) => is(token, "where"));
  const head = textOf(cut < 0 ? tokens : tokens.slice(0, cut));
  const where = cut < 0 ? undefined : textOf(tokens.slice(cut + 1));
  const sets = onColumns(head);
  const tests = line.guards.flatMap(({ condition: { text }, holds }) =>
    holds && onColumns(text) !== text ? [onColumns(text)] : [],
  );
  const bracketed = (test: string) => (/\bor\b/i.test(test) ? `(${test})` : test);
  const variables = [
    ...earlier.flatMap(({ statement }) => (statement.kind === "select" ? statement.into : [])),
  ];

  function way(id: string, added: readonly string[]): Way[] {
    const conditions = [...(where ? [where] : []), ...added].map(bracketed).join(" AND ");
    const text = conditions ? `${sets} WHERE ${conditions}` : sets;
    const changed = tokenize(text);
    if (!someTokens(changed)) return [];
    const statement = readStatement(changed, {
      model: script.model,
      tables: new Map([[update.table.name, update.table]]),
      variables: new Map(variables.map((name) => [name, undefined])),
    });
    const sql = (added.length > 0 ? text : sets).replace(/^.*?\bset\b/is, "SET");
    return [{ id, sql, cost: COSTS.atomic, line: { ...line, text, statement } }];
  }
  return [...(sets === head ? [] : way("relative", [])), ...(tests.length > 0 ? way("checked", tests) : [])];
}

/** `earlier` are the lines of its program before it. */
export function waysOf(line: Line, earlier: readonly Line[], script: Script): Way[] {
  const { statement, text } = line;
  const asItIs: Way = { id: AS_IT_IS, cost: 0, line };
  if (statement.kind === "update") return [asItIs, ...atomicWays(line, statement, earlier, script)];
  if (statement.kind !== "select" || !statement.table || statement.lock || !/^select/i.test(text))
    return [asItIs];
  if (statement.aggregates && script.model === "postgresql") return [asItIs];
  const locking = (id: string, lock: "S" | "X", sql: string): Way => ({
    id,
    sql,
    cost: COSTS.lock,
    line: { ...line, text: `${text} ${sql}`, statement: { ...statement, lock } },
  });
  return [asItIs, locking("update", "X", "FOR UPDATE"), locking("share", "S", shareClause(script.model))];
}
