import type { Message } from "../../language/message.ts";
import { excerpt, type InputError } from "../errors.ts";
import type { NotationFault } from "./messages.ts";
import { canonicalName, isName, MAX_NAME_LENGTH, MAX_TRANSACTION } from "./names.ts";
import type { Operation, TransactionId } from "./operation.ts";
import { takesNothing, type Meaning } from "./verbs.ts";

/** The pieces of one operation, in whichever form it was written. */
export interface Pieces {
  readonly verb: string;
  readonly meaning: Meaning;
  /** Every transaction number given for it: by its column, its prefix, its subscript or its brackets. */
  readonly numbers: readonly string[];
  readonly argument: string | undefined;
}

/** Makes an error at the operation; its `text` is the operation unless given. */
export type Complain = (code: NotationFault, values?: Message["values"]) => InputError;

const NUMBER_OR_SUM =
  /^(?:[-+]?\.?\d[\d. ]*|'[^']*'|"[^"]*"|null|true|false|[\p{L}\d_. ]*[-+*/][-+*/\p{L}\d_. ]+)$/iu;

function transactionOf({ numbers, verb, meaning }: Pieces, complain: Complain): TransactionId {
  const [first] = numbers;
  if (first === undefined) {
    throw complain("missingTransaction", { example: takesNothing(meaning) ? `${verb}1` : `${verb}1(x)` });
  }
  for (const text of numbers) {
    const tx = Number(text);
    if (tx < 1 || tx > MAX_TRANSACTION)
      throw complain("badTransaction", { text: excerpt(text), limit: MAX_TRANSACTION });
    if (tx !== Number(first)) throw complain("twoTransactions", { first: Number(first), second: tx });
  }
  return Number(first);
}

function nameOf(text: string, complain: Complain): string {
  const name = canonicalName(text.trim());
  if (!isName(name)) throw complain("badName", { text: excerpt(text.trim()), limit: MAX_NAME_LENGTH });
  return name;
}

/** A value after the item, as in `x=10` or `A,5`, is allowed and plays no part. A second item must not pass for one. */
function itemOf(argument: string, complain: Complain): string {
  const mark = /:=|[=,]/.exec(argument);
  if (!mark) return nameOf(argument, complain);
  const item = nameOf(argument.slice(0, mark.index), complain);
  const value = argument.slice(mark.index + mark[0].length).trim();
  const isValue =
    mark[0] === "," ? NUMBER_OR_SUM.test(value) && !/^\d+$/.test(item) : !/[=;]|,(?!\d)/.test(value);
  if (!isValue) throw complain("severalItems");
  return item;
}

function rangeOf(argument: string, complain: Complain) {
  const ends = argument.split(argument.includes("-") ? "-" : /,|\.{2,3}/);
  if (ends.length !== 2 || ends.some((end) => !end.trim())) throw complain("badRange");
  const [from = "", to = ""] = ends.map((end) => nameOf(end, complain));
  if (from > to) throw complain("backwardRange", { from, to });
  return { from, to };
}

/** An `l` comes out as an exclusive lock, until the whole text is known. */
export function buildOperation(pieces: Pieces, complain: Complain): Operation {
  const { verb, meaning, argument } = pieces;
  const tx = transactionOf(pieces, complain);
  if (!argument?.trim()) {
    if (takesNothing(meaning)) return { kind: meaning, tx };
    if (meaning === "undo") return { kind: "abort", tx };
    throw complain("missingItem", { example: `${verb}${tx}(${meaning === "range" ? "a-m" : "x"})` });
  }
  if (takesNothing(meaning)) throw complain("unexpectedItem", { example: `${verb}${tx}` });
  switch (meaning) {
    case "range":
      return { kind: "range", tx, ...rangeOf(argument, complain) };
    case "savepoint":
    case "rollback":
    case "undo":
      return { kind: meaning === "undo" ? "rollback" : meaning, tx, name: nameOf(argument, complain) };
    case "read":
    case "write":
    case "insert":
    case "delete":
      return { kind: meaning, tx, item: itemOf(argument, complain) };
    case "unlock":
      return { kind: "unlock", tx, item: itemOf(argument, complain) };
    default:
      return { kind: "lock", tx, item: itemOf(argument, complain), mode: meaning === "l" ? "X" : meaning };
  }
}
