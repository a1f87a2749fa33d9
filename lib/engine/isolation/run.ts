import type { Anomaly } from "../analysis/anomalies/witness.ts";
import { InputError } from "../errors.ts";
import { topologicalOrders } from "../graph.ts";
import { runSchedule, type RunOptions } from "../protocols/driver.ts";
import { refuseLockOperations } from "../protocols/lock-free.ts";
import type { RunContext } from "../protocols/protocol.ts";
import type { Run } from "../protocols/trace.ts";
import { DEFAULT_RULES, type Rules } from "../rules/rules.ts";
import type { Schedule, TransactionId } from "../schedule/operation.ts";
import { occurredAnomalies } from "./anomalies.ts";
import { CommittedHistory, type Ordering, type Sighting } from "./history.ts";
import { InnodbModel } from "./innodb/model.ts";
import { LEVELS_OF, textbookForbids, type Level, type ModelName, type TextbookPhenomenon } from "./levels.ts";
import { lockingModel } from "./locking.ts";
import { say } from "./messages/index.ts";
import type { Doubt, DoubtCause, Model, Verdict } from "./model.ts";
import { defaultLeaves } from "./phantom-guards.ts";
import { PostgresqlModel } from "./postgresql/model.ts";
import { protocolFor, type IsolationState } from "./protocol.ts";
import { snapshotModel } from "./snapshot.ts";
import { Table } from "./table.ts";

/** Judging the outcome compares every read with every write. The same bound holds for the rows. */
export const MAX_ISOLATION_OPERATIONS = 1_000;

export interface IsolationOptions extends RunOptions {
  readonly model: ModelName;
  /** Every model but `snapshot` needs one. */
  readonly level?: Level;
  /** Transactions declared read only. */
  readonly readOnly?: readonly TransactionId[];
  /** For the guard `index-leaf`: the first key of each leaf but the first. */
  readonly leaves?: readonly string[];
}

export type Serializability =
  | { readonly serializable: true; readonly order: readonly TransactionId[] }
  | { readonly serializable: false; readonly cycle: readonly Ordering[] }
  /** A committed transaction saw a write that was never committed. */
  | { readonly serializable: false; readonly read: number; readonly writer: TransactionId };

export interface IsolationRun extends Run<Verdict, IsolationState> {
  readonly anomalies: readonly Anomaly[];
  /** Those of them that the textbook table forbids at this level. */
  readonly beyondTextbook: readonly TextbookPhenomenon[];
  /** Of the committed transactions. */
  readonly outcome: Serializability;
  /** Whether a real server would do just this every time. */
  readonly certain: boolean;
  readonly doubts: readonly DoubtCause[];
}

/** A server has its own way with deadlocks, whatever the course's rules. InnoDB's choice is only approximated. */
const SERVER_RULES: Partial<Record<ModelName, Partial<Rules>>> = {
  postgresql: { deadlock: "detect", victim: "requester" },
  innodb: { deadlock: "detect", victim: "least-work" },
};

function checkInput(schedule: Schedule, { model, level, items = [] }: IsolationOptions): void {
  const levels = LEVELS_OF[model];
  if (level === undefined ? levels.length > 0 : !levels.includes(level)) {
    throw new InputError(
      say(levels.length > 0 ? "input.levelNeeded" : "input.levelUnwanted", {
        model,
        levels: levels.join(", "),
      }),
    );
  }
  if (Math.max(schedule.length, items.length) > MAX_ISOLATION_OPERATIONS) {
    throw new InputError(say("input.isolationTooLong", { limit: MAX_ISOLATION_OPERATIONS }));
  }
  refuseLockOperations(schedule, "isolation");
}

function createModel(table: Table, context: RunContext, options: IsolationOptions, doubt: Doubt): Model {
  const { model, level } = options;
  if (model === "snapshot" || level === undefined) return snapshotModel(table);
  if (model === "postgresql") return new PostgresqlModel(table, level, new Set(options.readOnly), doubt);
  if (model === "innodb") return new InnodbModel(table, level, context.rules.innodbSnapshotIsolation, doubt);
  const rows = table.names.filter((name) => context.items.existsAtStart(name));
  return lockingModel(table, context, level, options.leaves ?? defaultLeaves(rows));
}

function serializabilityOf(history: CommittedHistory, committed: readonly TransactionId[]): Serializability {
  const stray = history.sightings.find(({ version }) => history.rankOf(version) === undefined);
  if (stray) return { serializable: false, read: stray.position, writer: stray.version.writer };
  const graph = history.graph();
  const cycle = graph.cycle();
  if (cycle) return { serializable: false, cycle };
  return { serializable: true, order: topologicalOrders(graph.graph(committed), 1)[0] ?? [] };
}

/** Runs a schedule, taken as the order in which its operations arrive, under a model of isolation. */
export function runIsolation(schedule: Schedule, options: IsolationOptions): IsolationRun {
  checkInput(schedule, options);
  // No database aborts a transaction for what it read at read uncommitted, or runs one again by itself.
  const rules = {
    ...(options.rules ?? DEFAULT_RULES),
    ...SERVER_RULES[options.model],
    cascade: false,
    restart: false,
  };
  const doubts = new Set<DoubtCause>();
  const reads: Sighting[] = [];
  const made: Table[] = [];
  const run = runSchedule(
    schedule,
    (context) => {
      const table = new Table(context.items);
      made.push(table);
      const model = createModel(table, context, options, (cause) => doubts.add(cause));
      return protocolFor(model, table, new Set(options.readOnly), reads);
    },
    { ...options, rules },
  );
  const [table] = made;
  if (!table) throw new Error("The driver made no protocol");
  if (options.model === "innodb" && run.deadlocks.length > 0) doubts.add("victim");

  const history = new CommittedHistory(table, reads);
  const writes = run.steps.flatMap(({ reason }) => (reason?.kind === "write" ? [reason.version] : []));
  const anomalies = occurredAnomalies({ schedule, reads, writes, aborted: new Set(run.aborted), history });
  return {
    anomalies,
    beyondTextbook: textbookForbids(
      options.level,
      anomalies.map(({ name }) => name),
      rules,
    ),
    outcome: serializabilityOf(history, run.committed),
    certain: doubts.size === 0,
    doubts: [...doubts],
    ...run,
  };
}
