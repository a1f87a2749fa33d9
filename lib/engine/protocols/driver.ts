import { InputError } from "../errors.ts";
import { DEFAULT_RULES, type Rules } from "../rules/rules.ts";
import { isItemAccess, type Schedule, type TransactionId } from "../schedule/operation.ts";
import { toEnd, type Staged } from "../staged.ts";
import { DEADLOCK_DECISIONS, type DeadlockDecisions } from "./deadlock-policy.ts";
import { DirtyReads, type Dependency } from "./dirty-reads.ts";
import { ItemNames } from "./item-names.ts";
import { createBudget, MAX_SNAPSHOT_OPERATIONS } from "./limits.ts";
import { entryOf } from "./maps.ts";
import { say } from "./messages/index.ts";
import type { Decision, Effects, Protocol, ProtocolFactory, Request, Setback } from "./protocol.ts";
import { Referee } from "./referee.ts";
import { rollbackTargets } from "./savepoints.ts";
import { countLeading, PriorityQueue } from "./sorted.ts";
import type { Cause, DirtyRead, OperationResult, Run, Step } from "./trace.ts";
import { Transactions, type Transaction } from "./transactions.ts";
import { WaitingRoom, type Waiter } from "./waiting-room.ts";

const DEFAULT_TIMEOUT = 3;

export interface RunOptions {
  readonly rules?: Rules;
  /** By transaction number. They are positive and outrank `timestampOrder`. */
  readonly timestamps?: Readonly<Record<number, number>>;
  /** Items that exist from the start, beside those the schedule implies. */
  readonly items?: readonly string[];
  /** Transactions that take part though they may have no operation, as a parent can. */
  readonly silent?: readonly TransactionId[];
  /** For a transaction that shares a connection: the one that it follows there, and queues behind until that ends. */
  readonly follows?: ReadonlyMap<TransactionId, TransactionId>;
  /** Under `deadlock: timeout`, how many further operations may arrive while one waits. */
  readonly timeout?: number;
  /** Whether each step keeps the state after it. By default it does, up to `MAX_SNAPSHOT_OPERATIONS`. */
  readonly snapshots?: boolean;
  /** The run is refused once it has cost this much. `MAX_RUN_WORK` unless given. */
  readonly maxWork?: number;
  readonly decisions?: Partial<DeadlockDecisions>;
  /** Called once an operation of the input has arrived and all that it set off has happened. */
  readonly afterArrival?: (request: Request) => void;
}

/** Runs a schedule, taken as the order in which its operations arrive, under a protocol. */
export function runSchedule<Reason, State>(
  schedule: Schedule,
  protocol: ProtocolFactory<Reason, State>,
  options: RunOptions = {},
): Run<Reason, State> {
  return toEnd(runInStages(schedule, protocol, options));
}

/** The same, pausing after each step. */
export function runInStages<Reason, State>(
  schedule: Schedule,
  protocol: ProtocolFactory<Reason, State>,
  options: RunOptions = {},
): Staged<Run<Reason, State>> {
  return new Driver(schedule, protocol, options).run();
}

type StepFacts<Reason> = Omit<Step<Reason, never>, "state" | "waiting">;
type Abort<Reason> = Omit<StepFacts<Reason>, "event"> & { readonly event?: "done" | "rejected" };

/** Spread after a first field, never before it: Node 20 takes fifteen times as long to add a field to a copy. */
type Facts = Request & { readonly tx: TransactionId; readonly resumed?: true };

class Driver<Reason, State> {
  private readonly rules: Rules;
  private readonly items: ItemNames;
  private readonly transactions: Transactions;
  private readonly protocol: Protocol<Reason, State>;
  private readonly room: WaitingRoom;
  private readonly referee: Referee;
  private readonly dirtyReads: DirtyReads;
  private readonly rollbackTargets: ReadonlyMap<number, number>;
  /** The first queued operation of each transaction that no longer waits, by position. */
  private readonly backlog = new PriorityQueue<Request>();
  /** By reader: reads of writes that were taken back, where `cascade` lets the reader live. */
  private readonly spoiled = new Map<TransactionId, Dependency[]>();
  private readonly victims = new Set<Transaction>();
  private readonly unrecoverable = new Map<string, DirtyRead>();
  private readonly results: OperationResult[];
  private readonly steps: Step<Reason, State>[] = [];
  private arrivals = 0;

  constructor(
    private readonly schedule: Schedule,
    factory: ProtocolFactory<Reason, State>,
    private readonly options: RunOptions,
  ) {
    const spend = createBudget(options.maxWork);
    const rules = (this.rules = options.rules ?? DEFAULT_RULES);
    const transactions = new Transactions(
      schedule,
      rules.timestampOrder,
      options.timestamps ?? {},
      options.silent,
    );
    this.transactions = transactions;
    this.items = new ItemNames(schedule, options.items ?? [], spend);
    this.protocol = factory({
      schedule,
      rules,
      items: this.items,
      transactions: transactions.ids,
      timestamp: (tx) => transactions.get(tx).ts,
      status: (tx) => transactions.get(tx).status,
      script: (tx) => transactions.get(tx).script,
      spend,
    });
    this.rollbackTargets = rollbackTargets(schedule);
    if (this.rollbackTargets.size > 0 && !this.protocol.undo)
      throw new InputError(say("input.savepointsUnsupported"));
    this.room = new WaitingRoom(this.protocol.locks, spend);
    this.dirtyReads = new DirtyReads(transactions, spend);
    this.referee = new Referee({
      rules,
      transactions,
      room: this.room,
      locks: this.protocol.locks,
      decisions: { ...DEADLOCK_DECISIONS, ...options.decisions },
      abort: (tx, cause) => this.abort([{ tx, cause }]),
      report: (tx, cause) => this.record({ event: "deadlock", tx, cause }),
    });
    this.results = schedule.map((op) => ({ op, outcome: "waiting", waited: false }));
  }

  *run(): Staged<Run<Reason, State>> {
    const { transactions, protocol } = this;
    for (const [position, op] of this.schedule.entries()) {
      yield* this.arrive({ op, position });
      this.options.afterArrival?.({ op, position });
    }
    yield* this.outlastDeadlocks();
    // A set is walked to its end even as it grows, so a victim of a restart gets its one restart too.
    const restarted = this.rules.restart ? this.victims : new Set<Transaction>();
    for (const victim of restarted) yield* this.restart(victim);
    return {
      operations: this.results,
      committed: transactions.withStatus("committed"),
      aborted: transactions.withStatus("aborted"),
      restarted: transactions.ids.filter((tx) => restarted.has(transactions.get(tx))),
      deadlocks: this.referee.deadlocks,
      unrecoverable: [...this.unrecoverable.values()],
      timestamps: new Map(transactions.ids.map((tx) => [tx, transactions.get(tx).ts])),
      items: new Map(this.items.all.map((item) => [item, protocol.summarize(item)])),
      steps: this.steps,
      finalState: protocol.snapshot(),
      waiting: this.room.snapshot(),
    };
  }

  private *arrive(request: Request): Staged<void> {
    const transaction = this.transactions.get(request.op.tx);
    const waiter = this.waiterAhead(transaction.id);
    this.arrivals++;
    transaction.arrived++;
    if (transaction.status === "aborted") {
      this.skipQueued(transaction);
    } else if (waiter) {
      const cause: Cause = { kind: "queued", behind: waiter.request.op };
      this.record({ event: "queued", tx: transaction.id, ...request, cause });
    } else {
      this.advance(transaction);
      yield* this.drainBacklog();
    }
    while (this.timeOutLongestWait(this.arrivals)) yield* this.drainBacklog();
    yield;
  }

  private waiterAhead(tx: TransactionId | undefined): Waiter | undefined {
    return tx === undefined ? tx : (this.room.get(tx) ?? this.waiterAhead(this.options.follows?.get(tx)));
  }

  private ended(tx: TransactionId): void {
    this.room.ended(tx);
    const [heir] = [...(this.options.follows ?? [])].find(([, earlier]) => earlier === tx) ?? [];
    const next = heir === undefined ? undefined : this.transactions.get(heir);
    if (next?.script[0] && next.arrived > 0) this.backlog.add(next.script[0], next.script[0].position);
  }

  /** One step: the transaction's next operation, and then every waiting operation that can go on. */
  private advance(transaction: Transaction): void {
    if (transaction.status === "pending") {
      transaction.status = "active";
      this.protocol.begin?.(transaction.id);
    }
    const request = this.perform(transaction);
    this.wake();
    if (request && this.room.get(transaction.id)?.request === request) this.note(request, { waited: true });
  }

  private wake(): void {
    this.settle();
    for (let waiter = this.room.takeFreed(); waiter; waiter = this.room.takeFreed()) {
      this.perform(this.transactions.get(waiter.tx));
      this.settle();
    }
  }

  /** Setbacks come before the deadlock policy, as they end waits. Its victims can cause more. */
  private settle(): void {
    let setback = this.protocol.takeSetback?.();
    do {
      for (; setback; setback = this.protocol.takeSetback?.()) this.rewind(setback);
      this.referee.review();
      setback = this.protocol.takeSetback?.();
    } while (setback);
  }

  private *drainBacklog(): Staged<void> {
    for (let request = this.backlog.take(); request; request = this.backlog.take()) {
      const transaction = this.transactions.get(request.op.tx);
      const stillNext = transaction.script[transaction.next] === request && !this.room.get(transaction.id);
      if (stillNext) this.advance(transaction);
      yield;
    }
  }

  private timeOutLongestWait(now: number): boolean {
    if (this.referee.policy !== "timeout") return false;
    const steps = this.options.timeout ?? DEFAULT_TIMEOUT;
    const waiter = this.room.longestWaiting();
    if (!waiter || now - waiter.since < steps) return false;
    this.abort([{ tx: waiter.tx, cause: { kind: "timeout", steps } }]);
    this.wake();
    return true;
  }

  /** When the input ends in a deadlock, time goes on until a timeout has broken it. */
  private *outlastDeadlocks(): Staged<void> {
    while (this.referee.policy === "timeout" && this.referee.hasCycle()) {
      this.timeOutLongestWait(Infinity);
      yield* this.drainBacklog();
    }
  }

  private *restart(transaction: Transaction): Staged<void> {
    const kept = this.protocol.locks !== undefined;
    this.transactions.restart(transaction, kept);
    for (const { op, position } of transaction.script) {
      this.results[position] = { op, outcome: "waiting", waited: false };
    }
    const cause: Cause = { kind: "restart", ts: transaction.ts, kept };
    this.record({ event: "restarted", tx: transaction.id, cause });
    for (const request of transaction.script) yield* this.arrive(request);
    yield* this.outlastDeadlocks();
  }

  private perform(transaction: Transaction): Request | undefined {
    const request = transaction.next < transaction.arrived ? transaction.script[transaction.next] : undefined;
    if (!request) return undefined;
    const { op } = request;
    const facts = { tx: op.tx, ...request, ...(this.room.get(op.tx) && { resumed: true as const }) };
    if (op.kind === "abort") this.abort([{ event: "done", cause: { kind: "abort-requested" }, ...facts }]);
    else if (op.kind === "rollback") this.rollBack(transaction, request, op.name);
    else this.decide(transaction, request, facts);
    return request;
  }

  private decide(transaction: Transaction, request: Request, facts: Facts): void {
    const decision = this.protocol.decide(request);
    if (decision.outcome === "rejected") {
      return this.abort([{ event: "rejected", ...facts, reason: decision.reason }]);
    }
    if (decision.outcome !== "wait") return this.carryOut(transaction, request, decision, facts);

    const { reason, blockers, requeue } = decision;
    if (requeue) this.room.dismiss(transaction.id);
    // Where the lock queue does not hold waiters back, the order of waking has to keep them oldest first.
    const byAge = this.referee.policy === "wound-wait" && this.rules.grant === "compatible";
    const waiter = this.room.admit(request, blockers, this.arrivals, byAge ? transaction.ts : undefined);
    const verdict = this.referee.judge(waiter);
    const cause = verdict.cause && { cause: verdict.cause };
    if (verdict.action === "wait")
      return this.record({ event: "waits", ...facts, reason, blockers, ...cause });
    if (verdict.action === "die") return this.abort([{ event: "rejected", ...facts, reason, ...cause }]);
    this.referee.wound(waiter, verdict.victims);
    if (transaction.status === "active") this.decide(transaction, request, facts);
  }

  private carryOut(
    transaction: Transaction,
    request: Request,
    decision: Extract<Decision<Reason>, { outcome: "done" | "ignored" }>,
    facts: Facts,
  ): void {
    const { op } = request;
    const { outcome, reason, readFrom, rows } = decision;
    const seen = { ...(readFrom !== undefined && { readFrom }), ...(rows && { rows }) };
    if (isItemAccess(op) || op.kind === "range") transaction.accesses.push(request);
    if ((op.kind === "read" || op.kind === "range") && !this.protocol.handlesDirtyReads)
      this.dirtyReads.note(request, decision);
    if (op.kind === "commit" || decision.commits) {
      transaction.status = "committed";
      this.ended(op.tx);
    }
    this.finish(transaction, request, { outcome, ...seen });
    this.record({ event: outcome, ...facts, ...(reason !== undefined && { reason }), ...seen });
    if (op.kind === "commit") {
      for (const read of this.spoiled.get(op.tx) ?? []) {
        if (this.dirtyReads.stands(read)) this.reportUnrecoverable(read);
      }
    }
    if (decision.victims) this.abort(decision.victims);
  }

  private finish(transaction: Transaction, request: Request, result: Partial<OperationResult>): void {
    this.note(request, result);
    this.room.dismiss(transaction.id);
    const following = transaction.script[++transaction.next];
    if (following && transaction.next < transaction.arrived) this.backlog.add(following, following.position);
  }

  private rollBack(transaction: Transaction, request: Request, savepoint: string): void {
    const { id: tx, accesses } = transaction;
    const target = this.rollbackTargets.get(request.position) ?? request.position;
    const undone = accesses.splice(countLeading(accesses, ({ position }) => position < target));
    for (const { op, position } of undone) {
      this.results[position] = { op, outcome: "undone", waited: this.results[position]?.waited ?? false };
    }
    const effects = this.protocol.undo?.(tx, undone.toReversed(), target) ?? {};
    const cause: Cause = { kind: "rolled-back", savepoint, undone: undone.map(({ op }) => op) };
    this.finish(transaction, request, { outcome: "done" });
    this.record({ event: "done", tx, ...request, cause, ...cleanupOf(effects) });
    this.abort([...(effects.victims ?? []), ...this.cascadeFrom(tx, undone)]);
  }

  private rewind({ to, reason }: Setback<Reason>): void {
    const transaction = this.transactions.get(to.op.tx);
    const { id: tx, accesses, script } = transaction;
    const isEarlier = ({ position }: Request) => position < to.position;
    const undone = accesses.splice(countLeading(accesses, isEarlier));
    const next = countLeading(script, isEarlier);
    for (const { op, position } of script.slice(next, transaction.next)) {
      this.results[position] = { op, outcome: "waiting", waited: this.results[position]?.waited ?? false };
    }
    const effects = this.protocol.undo?.(tx, undone.toReversed(), to.position) ?? {};
    Object.assign(transaction, { next, status: "active" });
    this.room.dismiss(tx);
    this.backlog.add(script[next] ?? to, to.position);
    this.record({ event: "rewound", tx, ...to, reason, ...cleanupOf(effects) });
    this.abort(effects.victims ?? []);
  }

  /** Aborts these, then whoever falls with them. A list and not recursion, as a cascade can be very long. */
  private abort(first: readonly Abort<Reason>[]): void {
    const aborts = [...first];
    for (const { event, ...facts } of aborts) {
      const transaction = this.transactions.get(facts.tx);
      if (transaction.status === "aborted" || transaction.status === "committed") continue;
      const request = event ? transaction.script[transaction.next] : this.room.get(facts.tx)?.request;
      transaction.status = "aborted";
      if (event !== "done") this.victims.add(transaction);
      if (request) this.finish(transaction, request, { outcome: event ?? "rejected" });
      const effects = this.protocol.abort(facts.tx);
      this.ended(facts.tx);
      this.record({ event: event ?? "aborted", ...request, ...facts, ...cleanupOf(effects) });
      this.skipQueued(transaction);
      for (const victim of effects.victims ?? []) aborts.push(victim);
      for (const reader of this.cascadeFrom(facts.tx, transaction.accesses)) aborts.push(reader);
    }
  }

  private skipQueued(transaction: Transaction): void {
    for (const request of transaction.script.slice(transaction.next, transaction.arrived)) {
      this.note(request, { outcome: "skipped" });
      this.record({ event: "skipped", tx: transaction.id, ...request, cause: { kind: "already-aborted" } });
    }
    transaction.next = transaction.arrived;
  }

  /** The aborts that follow when a transaction takes back these accesses. */
  private cascadeFrom(tx: TransactionId, accesses: readonly Request[]): Abort<Reason>[] {
    return this.dirtyReads.takeBack(tx, accesses).flatMap((read): Abort<Reason>[] => {
      const { reader, writer, item } = read;
      if (this.transactions.get(reader).status === "committed") this.reportUnrecoverable(read);
      else if (!this.rules.cascade) entryOf(this.spoiled, reader, () => []).push(read);
      else return [{ tx: reader, cause: { kind: "cascade", reader, writer, item } }];
      return [];
    });
  }

  private reportUnrecoverable({ reader, writer, item }: DirtyRead): void {
    const key = `${reader} ${writer} ${item}`;
    if (this.unrecoverable.has(key)) return;
    this.unrecoverable.set(key, { reader, writer, item });
    this.record({
      event: "unrecoverable",
      tx: reader,
      cause: { kind: "unrecoverable", reader, writer, item },
    });
  }

  private note({ position }: Request, changes: Partial<OperationResult>): void {
    const result = this.results[position];
    if (result) Object.assign(result, changes);
  }

  private record(facts: StepFacts<Reason>): void {
    const kept = this.options.snapshots ?? this.schedule.length <= MAX_SNAPSHOT_OPERATIONS;
    this.steps.push(
      kept ? Object.assign(facts, { state: this.protocol.snapshot(), waiting: this.room.snapshot() }) : facts,
    );
  }
}

function cleanupOf<Reason>({ reason }: Effects<Reason>): { cleanup?: Reason } {
  return reason === undefined ? {} : { cleanup: reason };
}
