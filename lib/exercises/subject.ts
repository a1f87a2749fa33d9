import { SCHEDULE_SWITCHES, type Rules } from "../engine/rules/rules.ts";
import type { AnyRules, SwitchSet } from "../engine/rules/switch-set.ts";
import type { Schedule } from "../engine/schedule/operation.ts";
import { parseSchedule } from "../engine/schedule/parse.ts";
import type { Message } from "../language/message.ts";
import { say } from "./messages/index.ts";

/** How an instructor gives a subject of their own, as text. */
export interface Notation<Own> {
  /** Of the editor's field. */
  readonly label: Message;
  readonly help: Message;
  /** Throws an `InputError` for text that it cannot read. */
  read(text: string): Own;
}

/** What a kind's problems are about. Kinds with one subject read the same text and store the same switches. */
export interface Subject<Own = unknown, Chosen = AnyRules> {
  /** A variant holds a value for each of these, and for no other. */
  readonly switches: SwitchSet<Chosen>;
  readonly notation?: Notation<Own>;
}

export const SCHEDULE: Subject<Schedule, Rules> = {
  switches: SCHEDULE_SWITCHES,
  notation: { label: say("subjects.schedule"), help: say("subjects.scheduleHelp"), read: parseSchedule },
};
