import type { PresetName } from "../engine/rules/rules.ts";
import type { Operation, Schedule } from "../engine/schedule/operation.ts";

const VERBS = {
  read: "r",
  write: "w",
  insert: "i",
  delete: "d",
  range: "q",
  unlock: "u",
  begin: "b",
  validate: "v",
  commit: "c",
  abort: "a",
  savepoint: "sp",
  rollback: "rb",
} as const;

export function verbOf(op: Operation): string {
  return op.kind === "lock" ? `${op.mode.toLowerCase()}l` : VERBS[op.kind];
}

/** What stands between the brackets, where there are any. */
export function argumentOf(op: Operation): string | undefined {
  if (op.kind === "range") return `${op.from}-${op.to}`;
  if ("item" in op) return op.item;
  return "name" in op ? op.name : undefined;
}

/** An operation's text on either side of its transaction number. */
export interface StyledOperation {
  readonly before: string;
  readonly after: string;
  readonly subscript: boolean;
}

export interface NotationStyle {
  readonly operation: (op: Operation) => StyledOperation;
  readonly item: (name: string) => string;
  readonly separator: string;
}

const bracketed = (argument: string | undefined) => (argument === undefined ? "" : `(${argument})`);

/** Some letters (ß) do not survive the trip to upper case and back, and would name another item. */
function upperCase(name: string): string {
  const upper = name.toUpperCase();
  return upper.toLowerCase() === name ? upper : name;
}

const SUBSCRIPTED: NotationStyle = {
  operation: (op) => ({ before: verbOf(op), after: bracketed(argumentOf(op)), subscript: true }),
  item: (name) => name,
  separator: " ",
};

const SPELLED_ENDS: Partial<Record<Operation["kind"], string>> = { commit: "Commit", abort: "Abort" };

const PREFIXED: NotationStyle = {
  operation: (op) => ({
    before: "T",
    after: `:${SPELLED_ENDS[op.kind] ?? verbOf(op).toUpperCase()}${upperCase(bracketed(argumentOf(op)))}`,
    subscript: false,
  }),
  item: upperCase,
  separator: ", ",
};

const TRIPLES: NotationStyle = {
  operation: (op) => ({
    before: "<T",
    after: `, ${op.kind === "commit" ? "ct" : verbOf(op)}, ${argumentOf(op) ?? "null"}>`,
    subscript: false,
  }),
  item: (name) => name,
  separator: " ",
};

export function styleOf(preset: PresetName): NotationStyle {
  if (preset === "ramakrishnan") return PREFIXED;
  return preset === "gama-moreno" ? TRIPLES : SUBSCRIPTED;
}

export function printSchedule(schedule: Schedule, preset: PresetName): string {
  const style = styleOf(preset);
  const print = (op: Operation) => {
    const { before, after } = style.operation(op);
    return `${before}${op.tx}${after}`;
  };
  return schedule.map(print).join(style.separator);
}
