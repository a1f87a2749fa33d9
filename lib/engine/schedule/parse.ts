import type { Message } from "../../language/message.ts";
import { InputError } from "../errors.ts";
import { formatOperation } from "./format.ts";
import { say, type NotationFault } from "./messages.ts";
import { isEnd, type Operation, type Schedule, type TransactionId } from "./operation.ts";
import type { WrittenOperation } from "./read-operation.ts";
import { labelAt, readSequence } from "./read-sequence.ts";
import { readTable } from "./read-table.ts";
import { Cursor, Source } from "./source.ts";

export interface TextLimits {
  readonly characters: number;
  readonly operations: number;
}

export const TEXT_LIMITS: TextLimits = { characters: 10_000_000, operations: 100_000 };

const BEFORE_LABEL = /[\s"]*/y;

function readAll(source: Source, limit: number): WrittenOperation[] {
  const cursor = new Cursor(source);
  cursor.take(BEFORE_LABEL);
  const label = labelAt(cursor);
  cursor.at = label === undefined ? 0 : cursor.at + label.length;
  const all = [];
  for (const written of readTable(source, cursor.at) ?? readSequence(cursor)) {
    if (all.length === limit) throw source.error(written.at, "tooManyOperations", { limit });
    all.push(written);
  }
  if (all.length === 0) throw new InputError(say("input.emptySchedule"), { line: 1, column: 1 });
  return all;
}

/** `T1: r1(x) w1(x)` above `T2: w2(x)` lists what each transaction does, but not how they interleave. */
function refuseListing(source: Source, all: readonly WrittenOperation[]): void {
  const headed = all.filter(({ numbered }) => numbered === "both");
  const [, second] = headed;
  if (second && all.some(({ numbered }) => numbered === "itself"))
    throw source.error(second.at, "rowPerTransaction");
}

const isL = ({ verb }: WrittenOperation) => verb === "l" || verb === "L";

/** `l` is "lock" in English and "leer" in Spanish. The other verbs tell which. */
function settleL(source: Source, all: readonly WrittenOperation[]): Operation[] {
  const first = all.find(isL);
  if (first?.operation.kind !== "lock") return all.map(({ operation }) => operation);
  const has = (kind: Operation["kind"], initial = /./) =>
    all.some((written) => written.operation.kind === kind && initial.test(written.verb) && !isL(written));
  const spanish = has("write", /^e/i);
  // Beside `e`, unlocks point to a lock only if nothing else could have taken it.
  const english = has("read", /^r/i) || has("write", /^w/i) || (has("unlock") && !(spanish && has("lock")));
  if (spanish === english)
    throw source.error(first.at, "ambiguousL", { tx: first.operation.tx, item: first.operation.item });
  return all.map((written) => {
    const { operation } = written;
    return spanish && isL(written) && operation.kind === "lock"
      ? { kind: "read", tx: operation.tx, item: operation.item }
      : operation;
  });
}

function checkLifetimes(
  schedule: Schedule,
  errorAt: (index: number, code: NotationFault, values: Message["values"]) => InputError,
): void {
  const ends = new Map<TransactionId, Operation | undefined>();
  schedule.forEach((op, index) => {
    const end = ends.get(op.tx);
    if (end && op.kind !== "unlock") {
      throw errorAt(index, "afterEnd", {
        text: formatOperation(op),
        tx: op.tx,
        end: end.kind,
        ending: formatOperation(end),
      });
    }
    if (op.kind === "begin" && ends.has(op.tx)) throw errorAt(index, "lateBegin", { tx: op.tx });
    ends.set(op.tx, isEnd(op) ? op : end);
  });
}

/** Reads any notation of docs/notation.md, or throws an `InputError` that says where the fault is. */
export function parseSchedule(text: string, limits = TEXT_LIMITS): Schedule {
  if (text.length > limits.characters)
    throw new InputError(say("input.tooLong", { limit: limits.characters }));
  const source = new Source(text);
  const all = readAll(source, limits.operations);
  refuseListing(source, all);
  const schedule = settleL(source, all);
  checkLifetimes(schedule, (index, code, values) => source.error(all[index]?.at ?? 0, code, values));
  return schedule;
}
