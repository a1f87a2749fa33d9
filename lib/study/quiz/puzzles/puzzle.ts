import type { PresetName } from "../../../engine/rules/rules.ts";
import type { Sheet } from "../../../exercises/kind.ts";
import type { Answer, Part } from "../../../exercises/parts/part.ts";
import type { Replay } from "../../../exercises/replay/replay.ts";
import type { Message } from "../../../language/message.ts";

export interface WrongRule {
  readonly id: string;
  readonly name: Message;
  readonly correction: Message;
}

/** As in a Mark. */
export interface Verdict {
  readonly score: number;
  readonly misconceptions: readonly string[];
  readonly possibly: readonly string[];
}

/** What a poll asks and how it is judged, whether it is a question, a step of its solution or a paused run. */
export interface Puzzle {
  readonly preset: PresetName;
  /** Its parts are those that are put to the class. */
  readonly sheet: Sheet;
  /** What a vote is checked against. They may be wider than the sheet's, as a vote goes on from `start`. */
  readonly accepts: readonly Part[];
  readonly start: Answer;
  /** The steps so far, and the operations that are asked about. */
  readonly pause?: { readonly replay: Replay; readonly next: readonly number[] };
  readonly solution: Answer;
  readonly replays: readonly { readonly replay: Replay; readonly opensAt: number }[];
  readonly wrongRules: readonly WrongRule[];
  /** Those of them that give a wrong answer here. */
  readonly exposes: readonly string[];
  judge(answer: Answer): Verdict;
}

/** A prediction is one piece of evidence, so a wrong rule that gives it is never more than possible. */
export const verdictOnPrediction = (isRight: boolean, rules: readonly string[]): Verdict =>
  isRight
    ? { score: 1, misconceptions: [], possibly: [] }
    : { score: 0, misconceptions: rules, possibly: rules };
