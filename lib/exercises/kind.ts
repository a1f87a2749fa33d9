import type { z } from "zod";
import type { Random } from "../engine/random.ts";
import type { Rules, SwitchName } from "../engine/rules/rules.ts";
import type { Schedule } from "../engine/schedule/operation.ts";
import type { Message, Wording } from "../language/message.ts";
import type { Block, Line } from "./blocks.ts";
import type { Answer, Credits, Option, Part } from "./parts/part.ts";
import type { Topic } from "./topics.ts";

export const DIFFICULTIES = ["easy", "medium", "hard"] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** All that a student may see before the solution. Its shape must not depend on the answer. */
export interface Sheet {
  readonly statement: readonly Block[];
  /** The rules that the answer is marked by, a sentence each. */
  readonly rules: readonly { readonly text: Wording }[];
  readonly parts: readonly Part[];
}

/** A wrong rule that students hold. */
export interface Misconception<Problem> {
  /** Stored with marks, so it never changes. Kinds that catch the same wrong rule share its id. */
  readonly id: string;
  readonly name: Message;
  /** The right rule, said to someone who holds the wrong one. */
  readonly correction: Message;
  /** What such a student answers, in the parts that the wrong rule decides. Leave out parts with several right answers. */
  answer(problem: Problem, rules: Rules): Answer;
}

/** Something an instructor may fix for one question. Left open, the generator chooses. */
export interface KindOption {
  readonly id: string;
  readonly label: Message;
  readonly values: readonly Option[];
}

/** What could make one variant harder than another, such as its length or verdict. */
export type Features = Readonly<Record<string, string | number | boolean>>;

export interface Brief {
  readonly random: Random;
  readonly difficulty: Difficulty;
  readonly rules: Rules;
  readonly options: Readonly<Record<string, string | undefined>>;
  /** What the instructor wrote, for a kind that generates nothing itself. */
  readonly authored?: unknown;
}

export interface Kind<Problem = unknown> {
  /** Stored with questions, so it never changes. */
  readonly id: string;
  /** Of the stored problem's form. To change that form, raise this and add a step to `upgrades`. */
  readonly version: number;
  /** By the version that it starts from: a step that gives the same problem in the next version's form. */
  readonly upgrades?: Readonly<Record<number, (older: unknown) => unknown>>;
  /** Raise it with any change that gives some answer to this kind another score or diagnosis. */
  readonly markerVersion: number;
  readonly topic: Topic | "concepts";
  readonly title: Message;
  readonly summary: Message;
  /** The idea and the method in a few paragraphs, for someone meeting them for the first time. */
  readonly lesson: readonly Message[];
  /** The switches that can change an answer. An instructor may set them for one question. */
  readonly switches: readonly SwitchName[];
  /** Switches that the kind sets for itself, whatever the course says. Its sheet states them. */
  readonly fixedRules?: Partial<Rules>;
  readonly options?: readonly KindOption[];
  /** The stored form: plain JSON, with a schedule as canonical text under `schedule`. */
  readonly problemSchema: z.ZodType<Problem>;
  readonly misconceptions: readonly Misconception<Problem>[];

  generate(brief: Brief): Problem;
  /** Makes the problem from an instructor's own schedule, or throws `UnfitSchedule`. */
  adopt?(schedule: Schedule, brief: Brief): Problem;
  pose(problem: Problem, rules: Rules): Sheet;
  /** One right answer. */
  solve(problem: Problem, rules: Rules): Answer;
  /**
   * Credits for the parts that a comparison with `solve` would mark unfairly: those with several right answers,
   * and those that earn follow-through. `given` is valid, and holds only parts that were asked and answered.
   */
  mark?(problem: Problem, rules: Rules, given: Answer): Credits;
  /** For practice, opened one at a time: from where to start to most of the way there. */
  hints(problem: Problem, rules: Rules): readonly Line[];
  explain(problem: Problem, rules: Rules): readonly Block[];
  features(problem: Problem, rules: Rules): Features;
}
