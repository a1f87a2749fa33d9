import type { Anomaly } from "../analysis/anomalies/witness.ts";
import { InputError } from "../errors.ts";
import { topologicalOrders } from "../graph.ts";
import { runSchedule, type RunOptions } from "../protocols/driver.ts";
import { refuseLockOperations } from "../protocols/lock-free.ts";
import type { Run } from "../protocols/trace.ts";
import type { Schedule, TransactionId } from "../schedule/operation.ts";
import { occurredAnomalies } from "./anomalies.ts";
import { CommittedHistory, type Ordering, type Sighting } from "./history.ts";
import { LEVELS_OF, textbookForbids, type Level, type ModelName, type TextbookPhenomenon } from "./levels.ts";
import { say } from "./messages/index.ts";
import type { DoubtCause, ModelSetting, Verdict } from "./model.ts";
import { createModel, rulesUnder } from "./models.ts";
import { protocolFor, tableOf, type IsolationState } from "./protocol.ts";
import type { Table } from "./table.ts";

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

function serializabilityOf(history: CommittedHistory, committed: readonly TransactionId[]): Serializability {
  const stray = history.sightings.find(({ version }) => history.rankOf(version) === undefined);
  if (stray) return { serializable: false, read: stray.position, writer: stray.version.writer };
  const graph = history.graph();
  const cycle = graph.cycle();
  if (cycle) return { serializable: false, cycle };
  return { serializable: true, order: topologicalOrders(graph.graph(committed), 1)[0] ?? [] };
}

/** The run alone, for a caller that needs no verdict on its outcome. */
export function traceIsolation(schedule: Schedule, options: IsolationOptions) {
  checkInput(schedule, options);
  const rules = rulesUnder(options.model, options.rules);
  const doubts = new Set<DoubtCause>();
  const reads: Sighting[] = [];
  const made: Table[] = [];
  const run = runSchedule(
    schedule,
    (context) => {
      const setting: ModelSetting = {
        table: tableOf(context),
        doubt: (cause) => doubts.add(cause),
        mannerOf: (tx) => ({ level: options.level, readOnly: options.readOnly?.includes(tx) }),
      };
      made.push(setting.table);
      return protocolFor(createModel(options.model, setting, context, options.leaves), setting, reads);
    },
    { ...options, rules },
  );
  const [table] = made;
  if (!table) throw new Error("The driver made no protocol");
  if (options.model === "innodb" && run.deadlocks.length > 0) doubts.add("victim");
  return { run, rules, table, reads, doubts };
}

/** Runs a schedule, taken as the order in which its operations arrive, under a model of isolation. */
export function runIsolation(schedule: Schedule, options: IsolationOptions): IsolationRun {
  const { run, rules, table, reads, doubts } = traceIsolation(schedule, options);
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
