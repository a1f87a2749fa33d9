import type { Message } from "../../language/message.ts";
import { InputError, type InputWarning, type TextPosition } from "../errors.ts";
import { computationsOf, type Computation } from "./computations.ts";
import { formatOperation } from "./format.ts";
import { say, type NotationFault } from "./messages.ts";
import { isEnd, type Operation, type Schedule, type TransactionId } from "./operation.ts";
import { readPlain } from "./read-plain.ts";
import { readSteps } from "./read-steps.ts";
import { noteSecondReadings } from "./second-readings.ts";
import { settle } from "./settle.ts";

export interface TextLimits {
  readonly characters: number;
  readonly operations: number;
}

export const TEXT_LIMITS: TextLimits = { characters: 10_000_000, operations: 100_000 };

export interface ReadingOptions {
  /** A table that reads both ways is read downwards, as 0.1.0 read it when it marked an answer. */
  readonly preferDownwards?: boolean;
}

/** A schedule, with all else that its text says. Maps are keyed by an operation's position. */
export interface ScheduleReading {
  readonly schedule: Schedule;
  readonly warnings: readonly InputWarning[];
  /** As written: the `130` of `w1(x=130)`, or the `x + 1` of `w1(x, x + 1)`. A read may have one too. */
  readonly values: ReadonlyMap<number, string>;
  /** The `x1` of `read(x, x1)`. Without one, the variable is called as the item is. */
  readonly variables: ReadonlyMap<number, string>;
  readonly computations: readonly Computation[];
  /** Where an operation is in the text. It scans the text, so call it for a message only. */
  locate(position: number): TextPosition;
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

function read(text: string, limits: TextLimits, { preferDownwards = false }: ReadingOptions) {
  if (text.length > limits.characters)
    throw new InputError(say("input.tooLong", { limit: limits.characters }));
  const found = readSteps(text, { limit: limits.operations, preferDownwards });
  const settled = found && settle(found.steps, found.pass);
  if (!settled?.all.length || !found)
    throw new InputError(say("input.emptySchedule"), { line: 1, column: 1 });
  const { pass } = found;
  const { steps, all } = settled;
  const schedule = all.map(({ operation }) => operation);
  checkLifetimes(schedule, (index, code, values) => pass.source.error(all[index]?.at ?? 0, code, values));
  return { schedule, steps, all, pass };
}

const plainOf = (text: string, limits: TextLimits) =>
  text.length > limits.characters ? undefined : readPlain(text, limits.operations);

const NONE: ReadonlyMap<number, string> = new Map();

/** Reads any notation of docs/notation.md, or throws an `InputError` that says where the fault is. */
export function parseSchedule(text: string, limits = TEXT_LIMITS): Schedule {
  return plainOf(text, limits) ?? read(text, limits, {}).schedule;
}

/** As `parseSchedule`, for text that a person typed: show them its `warnings`. */
export function readSchedule(
  text: string,
  limits = TEXT_LIMITS,
  options: ReadingOptions = {},
): ScheduleReading {
  const schedule = plainOf(text, limits);
  if (!schedule) return readInFull(text, limits, options);
  const locate = (position: number) => readInFull(text, limits, options).locate(position);
  return { schedule, warnings: [], values: NONE, variables: NONE, computations: [], locate };
}

function readInFull(text: string, limits: TextLimits, options: ReadingOptions): ScheduleReading {
  const { schedule, steps, all, pass } = read(text, limits, options);
  noteSecondReadings(all, pass);
  const values = new Map<number, string>();
  const variables = new Map<number, string>();
  all.forEach(({ value, variable }, position) => {
    if (value !== undefined) values.set(position, value);
    if (variable !== undefined) variables.set(position, variable);
  });
  return {
    schedule,
    warnings: pass.warnings(),
    values,
    variables,
    computations: computationsOf(steps, all),
    locate: (position) => pass.source.positionOf(all[position]?.at ?? 0),
  };
}
