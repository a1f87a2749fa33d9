import { item, list, tx, txs, type Message } from "../../../language/message.ts";
import { explainFailure, explainView } from "../../isolation/explain/steps.ts";
import type { ModelName } from "../../isolation/levels.ts";
import type { Remark, Wait } from "../../isolation/model.ts";
import type { Version } from "../../isolation/table.ts";
import { explainStep } from "../../protocols/explain/step.ts";
import type { Step } from "../../protocols/trace.ts";
import { literal } from "../evaluate.ts";
import { say } from "../messages/index.ts";
import type { Done, SqlFailure, SqlReason } from "../protocol.ts";
import { isData, type DataStatement, type Line } from "../script.ts";
import { code, rowsNamed, rowText, several } from "./wording.ts";

const levelInSql = (level: string) => level.replace("-", " ").toUpperCase();

const takesLocks = (statement: DataStatement) => statement.kind !== "select" || statement.lock !== undefined;

function explainRemark(remark: Remark): Message {
  const row = item(remark.version.item);
  if (remark.kind !== "recheck") return say(`sql.${remark.kind}`, { row });
  const values = code(rowText(remark.version.row ?? []));
  return say("sql.recheck", { row, values, matches: String(remark.matches), kept: String(remark.kept) });
}

function byWriter(key: "sql.hidden" | "sql.dirty", versions: readonly Version[]): Message[] {
  return [...new Set(versions.map(({ writer }) => writer))].map((writer) =>
    say(key, {
      writer: tx(writer),
      rows: rowsNamed(versions.filter((version) => version.writer === writer)),
    }),
  );
}

function explainSource(
  done: Done,
  statement: DataStatement,
  { transaction }: Line,
  model: ModelName,
): Message[] {
  const { view, snapshot: writers } = done;
  if (writers) {
    const since = view === "statement" ? view : model;
    return [
      say("sql.snapshot", { tx: tx(transaction.id), since, count: writers.length, writers: txs(writers) }),
      ...byWriter("sql.hidden", done.hidden),
    ];
  }
  if (!view) return [];
  if (takesLocks(statement)) return [say("sql.newest")];
  return [
    explainView(view, transaction.id, { model, level: transaction.level }),
    ...byWriter("sql.dirty", done.dirty),
  ];
}

function explainEffect(
  { reply, found, written }: Done,
  statement: DataStatement,
  line: Line,
  model: ModelName,
): Message[] {
  if (statement.kind !== "select") {
    const rows = written.map(({ item: name, row }) =>
      row && statement.kind === "update"
        ? say("sql.becomes", { row: item(name), values: code(rowText(row)) })
        : item(name),
    );
    if (rows.length > 0) return [say("sql.writes", { kind: statement.kind, rows: several(rows) })];
    return found.length > 0 ? [] : [say("sql.no-match")];
  }
  const { into, lock } = statement;
  const rows = reply && "rows" in reply ? reply.rows : [];
  const assignments = into.map((name, index) => code(`@${name} = ${literal(rows[0]?.[index] ?? null)}`));
  const held = { tx: tx(line.transaction.id), lock: lock ?? "", rows: rowsNamed(found) };
  return [
    into.length > 0
      ? say("sql.sets", { assignments: list(assignments) })
      : say("sql.returns", { count: rows.length, rows: several(rows.map((row) => code(rowText(row)))) }),
    ...(lock && found.length > 0 && !line.transaction.alone
      ? [say(model === "snapshot" ? "sql.claims" : "sql.locks", held)]
      : []),
  ];
}

function explainDone(done: Done, remarks: readonly Message[], line: Line, model: ModelName): Message[] {
  const { statement, transaction } = line;
  const who = { tx: tx(transaction.id) };
  if (statement.kind === "begin") {
    const { level, readOnly = false } = transaction;
    return [
      say("sql.begin", { ...who, level: level ? levelInSql(level) : "none", readOnly: String(readOnly) }),
    ];
  }
  if (!isData(statement)) return [say(`sql.${statement.kind}`, who)];
  return [
    ...explainSource(done, statement, line, model),
    ...remarks,
    ...explainEffect(done, statement, line, model),
    ...(transaction.alone && statement.table && takesLocks(statement) ? [say("sql.alone")] : []),
  ];
}

function explainWait(
  { obstacle, item: name, blockers }: Wait,
  { statement }: Line,
  model: ModelName,
): Message {
  const values = { item: item(name), blockers: txs(blockers) };
  if (obstacle === "row") return say("sql.wait-row", { ...values, queues: String(model !== "postgresql") });
  // A scan that waits for a leaf or the table has no row of its own to name.
  const isScan = statement.kind === "select" || !/\([tnp]/.test(name);
  return say(`isolation.wait-${obstacle}`, { ...values, access: isScan ? "read" : "write" });
}

function explainError(failure: SqlFailure, { transaction }: Line, model: ModelName): Message[] {
  const undoesAll = model !== "innodb" || failure.cause === "row-changed" || transaction.alone;
  return [
    ...("where" in failure
      ? [say(`sql.fault-${failure.cause}`, { where: code(failure.where) })]
      : explainFailure(failure, transaction.id)),
    ...(undoesAll ? [] : [say("sql.statement-only")]),
  ];
}

function explainReason(reason: SqlReason, line: Line, model: ModelName): Message[] {
  const remarks = (reason.remarks ?? []).map(explainRemark);
  switch (reason.kind) {
    case "done":
      return explainDone(reason, remarks, line, model);
    case "wait":
      return [...remarks, explainWait(reason, line, model)];
    case "fail":
      return [...remarks, ...explainError(reason.failure, line, model)];
    case "rollback":
      return [say("sql.rollback", { tx: tx(line.transaction.id) })];
    case "not-taken": {
      const { guard } = reason;
      if (!guard) return [say("sql.ended")];
      return [say("sql.not-taken", { condition: code(guard.condition.text), holds: String(!guard.holds) })];
    }
  }
}

/** Why a step went as it did, still in the driver's numbers. */
export function explainSqlStep(
  step: Step<SqlReason, unknown>,
  line: Line | undefined,
  model: ModelName,
): Message[] {
  const { reason, cause, resumed, ...rest } = step;
  const who = { tx: tx(step.tx) };
  if (cause?.kind === "queued") return [say("sql.queued", who)];
  if (cause?.kind === "victim" && model === "innodb") return [say("sql.lightest", who)];
  const isSent = reason && reason.kind !== "not-taken" && !resumed;
  return [
    ...(isSent ? (line?.guards ?? []) : []).map(({ condition, holds }) =>
      say("sql.taken", { condition: code(condition.text), holds: String(holds) }),
    ),
    ...(resumed ? [say("sql.resumed")] : []),
    ...(reason && line ? explainReason(reason, line, model) : []),
    ...(reason?.kind === "rollback" ? [] : explainStep({ ...rest, op: undefined, cause }, () => [])),
  ];
}
