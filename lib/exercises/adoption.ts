import { formatOperation, formatSchedule } from "../engine/schedule/format.ts";
import { itemsOf, transactionsOf, type Operation, type Schedule } from "../engine/schedule/operation.ts";
import { op, type Message } from "../language/message.ts";
import { say } from "./messages/index.ts";

/** An instructor's own subject, such as a schedule, would not make a fair question of this kind. */
export class UnfitSubject extends Error {
  constructor(readonly reason: Message) {
    super(reason.key);
    this.name = "UnfitSubject";
  }
}

/** What the widgets can show on a phone. */
const MOST = { transactions: 6, items: 8, operations: 40 };

/** The schedule as a problem stores it, if it has a question's size and only the operations allowed. */
export function fitting(schedule: Schedule, allowed: readonly Operation["kind"][]): string {
  const foreign = schedule.find(({ kind }) => !allowed.includes(kind));
  if (foreign) throw new UnfitSubject(say("adoption.operationNotAllowed", { operation: op(foreign) }));
  const transactions = transactionsOf(schedule).length;
  if (transactions < 2) throw new UnfitSubject(say("adoption.tooSmall"));
  if (
    transactions > MOST.transactions ||
    itemsOf(schedule).length > MOST.items ||
    schedule.length > MOST.operations
  ) {
    throw new UnfitSubject(say("adoption.tooLarge", MOST));
  }
  return formatSchedule(schedule);
}

/** Likewise, for a question that names operations without saying which step they are. */
export function fittingOnce(schedule: Schedule, allowed: readonly Operation["kind"][]): string {
  const text = fitting(schedule, allowed);
  const names = schedule.map(formatOperation);
  const repeated = schedule.find((operation, at) => names.indexOf(formatOperation(operation)) < at);
  if (repeated) throw new UnfitSubject(say("adoption.repeated", { operation: op(repeated) }));
  return text;
}
