import type { Row, Value } from "../../../../../engine/isolation/table.ts";
import type { Rules } from "../../../../../engine/rules/rules.ts";
import { literal } from "../../../../../engine/sql/evaluate.ts";
import { withValues } from "../../../../../engine/sql/plain-sql.ts";
import type { SqlError, SqlRun, StatementResult } from "../../../../../engine/sql/run.ts";
import { isData, type SqlTransaction } from "../../../../../engine/sql/script.ts";
import { heading, paragraph, type Block } from "../../../../blocks.ts";
import { say } from "../messages/index.ts";
import { levelName } from "../setting.ts";
import { dialectOf, line, listed } from "../sql.ts";

const ERROR_CODES: Partial<Record<SqlError, readonly [postgresql: string, mariadb: string]>> = {
  serialization: ["40001", "1020"],
  deadlock: ["40P01", "1213"],
  "duplicate-key": ["23505", "1062"],
  "read-only": ["25006", "1792"],
  check: ["23514", "4025"],
};

function opening(
  { level = "read-committed", readOnly, alone }: SqlTransaction,
  isMariadb: boolean,
): string[] {
  const modes = `ISOLATION LEVEL ${levelName(level)}${readOnly ? ", READ ONLY" : ""}`;
  if (isMariadb) return [`SET TRANSACTION ${modes}`, ...(alone ? [] : ["BEGIN"])];
  return [alone ? `SET SESSION CHARACTERISTICS AS TRANSACTION ${modes}` : `BEGIN ${modes}`];
}

/**
 * The run as lines to type into a terminal for each session, in the order in which the server takes them up. The
 * application's variables and conditions are worked out already. Nothing if some line cannot be written so.
 */
function serverScript({ script, trace, statements, tables }: SqlRun, rules: Rules): string | undefined {
  const { model } = script;
  const isMariadb = model === "innodb";
  const { prepare, enter, settings } = dialectOf({ model, rules });
  const sessions = [...script.sessions.keys()];
  const [first = 1] = sessions;
  const shown = (value: Value) =>
    typeof value === "boolean" && isMariadb ? Number(value) : value === null ? literal(value) : value;
  const printed = (rows: readonly Row[]) => listed(rows.map((row) => row.map(shown).join(" ")));
  const remarksOn = ({ waited, reply, error }: StatementResult) => [
    waited && "…",
    reply && "rows" in reply && printed(reply.rows),
    error && `ERROR ${ERROR_CODES[error]?.[Number(isMariadb)] ?? error}`,
  ];

  const lines = [
    line(first, [...prepare, enter]),
    ...script.setup.map((text) => line(first, [text])),
    ...sessions.map((session) => line(session, [enter, ...settings])),
    "",
  ];
  const begun = new Set<SqlTransaction>();
  const variables = new Map<number, ReadonlyMap<string, Value> | undefined>();
  for (const { position = -1, event, reason, resumed } of trace.steps) {
    const result = statements[position];
    if (!result || event === "queued" || event === "skipped" || event === "ignored") continue;
    const { transaction, statement } = result.line;
    const { session } = transaction;
    const isOwnWork = statement.kind === "select" && !statement.table && statement.into.length > 0;
    const isSent =
      (isData(statement) && !isOwnWork) || statement.kind === "commit" || statement.kind === "rollback";
    if (statement.kind === "begin" && statement.takesSnapshot) return undefined;
    if (isSent && !resumed && event !== "aborted") {
      const text = isData(statement)
        ? withValues(result.line, variables.get(session), model)
        : statement.kind.toUpperCase();
      if (text === undefined) return undefined;
      if (!begun.has(transaction)) lines.push(line(session, opening(transaction, isMariadb)));
      begun.add(transaction);
      lines.push(line(session, [text], ...remarksOn(result)));
    }
    if (reason) variables.set(session, reason.variables);
    const fails = result.error && (event === "rejected" || event === "aborted");
    if (fails && statement.kind !== "commit" && !transaction.alone) lines.push(line(session, ["ROLLBACK"]));
  }
  const atEnd = script.tables.flatMap(({ definition: { name, key } }) =>
    key === undefined
      ? []
      : [line(first, [`SELECT * FROM ${name} ORDER BY ${key + 1}`], printed(tables.get(name) ?? []))],
  );
  return [...lines, "", ...atEnd].join("\n");
}

/** A chapter with the script, if the run is on a server's model and that server would surely do the same. */
export function onRealServer(run: SqlRun, rules: Rules): Block[] {
  const { model } = run.script;
  const code = run.certain && (model === "innodb" || model === "postgresql") && serverScript(run, rules);
  if (!code) return [];
  const label = say("isolationScenario.script", { server: model === "innodb" ? "MariaDB" : "PostgreSQL" });
  return [
    heading(say("isolationScenario.tryIt")),
    paragraph(say("isolationScenario.howToTry")),
    { type: "code", label, code },
  ];
}
