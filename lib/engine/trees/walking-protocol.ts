import { InputError } from "../errors.ts";
import type { LockTable } from "../protocols/lock-table.ts";
import type { Effects, Observation, Protocol, Request, RunContext } from "../protocols/protocol.ts";
import { observe, startOf, WriteHistory } from "../protocols/write-history.ts";
import { formatOperation } from "../schedule/format.ts";
import type {
  ItemAccess,
  LockRequest,
  Operation,
  Schedule,
  TransactionId,
  Unlock,
} from "../schedule/operation.ts";
import { say } from "./messages/index.ts";
import { Walk, type Pausing, type WalkReason } from "./walk.ts";

export type NodeOperation = ItemAccess | LockRequest | Unlock;

/** What sets one protocol on a tree apart. */
export interface Walker<Move, State> {
  /** Ends with the move that names the rule, if the operation breaks one. */
  perform(op: NodeOperation, walk: Walk<Move>, position: number): Pausing<Move | undefined>;
  /** The transaction has committed or aborted. */
  forget(tx: TransactionId): void;
  /** Reverses what the transaction did to the tree from this position on. */
  takeBack?(tx: TransactionId, from: number): Move | undefined;
  /** Carries out a read or write, where it reaches further than the item it names. */
  access?(request: Request, history: WriteHistory): Observation;
  snapshot(): State;
}

export const hasLockOperations = (schedule: Schedule) =>
  schedule.some(({ kind }) => kind === "lock" || kind === "unlock");

const isNodeOperation = (op: Operation): op is NodeOperation => "item" in op;

/** A protocol whose operations can wait part of the way down, keeping the locks that they have by then. */
export function walkingProtocol<Move, State>(
  context: RunContext,
  table: LockTable,
  walker: Walker<Move, State>,
): Protocol<WalkReason<Move>, State> {
  const range = context.schedule.find(({ kind }) => kind === "range");
  if (range) throw new InputError(say("input.rangeReadOnTree", { op: formatOperation(range) }));
  const history = new WriteHistory(context);
  const paused = new Map<TransactionId, { walk: Walk<Move>; rest: Pausing<Move | undefined> }>();

  function access(request: Request): Observation {
    if (walker.access) return walker.access(request, history);
    history.add(request);
    return observe(request.op, context, (item) => history.current(item));
  }

  function takeBack(tx: TransactionId, from: number): Move[] {
    history.takeBack(tx, from);
    const move = walker.takeBack?.(tx, from);
    return move ? [move] : [];
  }

  function end(tx: TransactionId): WalkReason<Move>["moves"] {
    paused.delete(tx);
    walker.forget(tx);
    const locks = table.releaseAll(tx);
    return locks.length > 0 ? [{ kind: "released", locks }] : [];
  }

  const effectsOf = (moves: WalkReason<Move>["moves"]): Effects<WalkReason<Move>> =>
    moves.length > 0 ? { reason: { moves, earlier: 0 } } : {};

  return {
    locks: table,
    decide(request) {
      const { op, position } = request;
      if (!isNodeOperation(op))
        return { outcome: "done", ...effectsOf(op.kind === "commit" ? end(op.tx) : []) };
      const walk = paused.get(op.tx)?.walk ?? new Walk<Move>(table, op.tx);
      const rest = paused.get(op.tx)?.rest ?? walker.perform(op, walk, position);
      const earlier = walk.moves.length;
      const next = rest.next();
      if (next.done && next.value) walk.note(next.value);
      context.spend(walk.moves.length);
      const reason = { moves: [...walk.moves], earlier };
      if (!next.done) {
        paused.set(op.tx, { walk, rest });
        return { outcome: "wait", blockers: next.value, reason };
      }
      paused.delete(op.tx);
      return next.value ? { outcome: "rejected", reason } : { outcome: "done", reason, ...access(request) };
    },
    abort: (tx) => effectsOf([...takeBack(tx, 0), ...end(tx)]),
    undo: (tx, undone) => effectsOf(takeBack(tx, startOf(undone))),
    snapshot: () => walker.snapshot(),
    summarize: (item) => ({ writer: history.lastCommitted(item) }),
  };
}
