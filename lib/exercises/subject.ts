import type { Random } from "../engine/random.ts";
import { SCHEDULE_SWITCHES, type Rules } from "../engine/rules/rules.ts";
import type { AnyRules, SwitchSet } from "../engine/rules/switch-set.ts";
import { isScript } from "../engine/sql/read/script.ts";
import type { Message } from "../language/message.ts";
import { say } from "./messages/index.ts";
import { remarksOn } from "./own/changes.ts";
import { disguiseOwnSchedule } from "./own/disguise.ts";
import type { OwnSchedule } from "./own/own-schedule.ts";
import { readOwnSchedule } from "./own/read.ts";
import { writeOwnSchedule } from "./own/write.ts";

/** What an instructor is told of their text, and of the problems that were made of it. */
export interface Remarks {
  /** About how it was read. */
  readonly doubts: readonly Message[];
  /** What the problems alter or add. */
  readonly changes: readonly Message[];
  /** Facts in it that they have no use for. */
  readonly unused: readonly Message[];
}

/** How an instructor gives a subject of their own, as text. */
export interface Notation<Own> {
  /** Of the editor's field. */
  readonly label: Message;
  readonly help: Message;
  /** Throws an `InputError` for text that it cannot read. */
  read(text: string): Own;
  /** Text that `read` reads back. */
  write?(own: Own): string;
  /**
   * Proposes a copy with other names and numbers, and some steps in another order. `boldness` runs from 0, which only
   * renames, to 1, the default. Nothing is promised of the copy's answer: `disguised` checks that.
   */
  disguise?(text: string, random: Random, boldness?: number): string;
  remarks?(own: Own, used: readonly Own[]): Remarks;
}

/** What a kind's problems are about. Kinds with one subject read the same text and store the same switches. */
export interface Subject<Own = unknown, Chosen = AnyRules> {
  /** A variant holds a value for each of these, and for no other. */
  readonly switches: SwitchSet<Chosen>;
  readonly notation?: Notation<Own>;
}

/** One or two schedules, and what stands beside them: timestamps, values, a tree. */
export const SCHEDULE: Subject<OwnSchedule, Rules> = {
  switches: SCHEDULE_SWITCHES,
  notation: {
    label: say("subjects.schedule"),
    help: say("subjects.scheduleHelp"),
    read: readOwnSchedule,
    write: writeOwnSchedule,
    disguise: (text, random, boldness = 1) =>
      isScript(text) ? text : writeOwnSchedule(disguiseOwnSchedule(readOwnSchedule(text), random, boldness)),
    remarks: remarksOn,
  },
};
