import type { z } from "zod";
import type { Random } from "../engine/random.ts";
import type { Rules } from "../engine/rules/rules.ts";
import type { AnyRules } from "../engine/rules/switch-set.ts";
import type { Message, Wording } from "../language/message.ts";
import type { Authoring } from "./authoring.ts";
import type { Block, Line, ScheduleBlock } from "./blocks.ts";
import type { OwnSchedule } from "./own/own-schedule.ts";
import type { Answer, Credits, Option, Part } from "./parts/part.ts";
import type { Size, Sizes } from "./size.ts";
import type { Subject } from "./subject.ts";
import type { Topic } from "./topics.ts";

export const DIFFICULTIES = ["easy", "medium", "hard"] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** One sentence of the rules that an answer is marked by. */
export interface StatedRule {
  readonly text: Wording;
  /** It says what the course teaches, and so is help. Any other is a convention: one that books disagree on. */
  readonly definition?: true;
  /** It is left out unless one of these parts is asked. */
  readonly onlyFor?: readonly string[];
}

/** One ask of a question that has several. Its positions point into its own first schedule, or else into the sheet's. */
export interface Section {
  readonly label: Wording;
  readonly statement: readonly Block[];
  readonly rules: readonly StatedRule[];
  readonly partIds: readonly string[];
}

/** All that a student may see before the solution. Its shape must not depend on the answer. */
export interface Sheet {
  readonly statement: readonly Block[];
  readonly rules: readonly StatedRule[];
  readonly parts: readonly Part[];
  /** With several asks, `statement` is the subject that they share, and each has its own words and rules here. */
  readonly sections?: readonly Section[];
}

/** A wrong rule that students hold. */
export interface Misconception<Problem, Chosen = Rules> {
  /** Stored with marks, so it never changes. Kinds that catch the same wrong rule share its id. */
  readonly id: string;
  readonly name: Message;
  /** The right rule, said to someone who holds the wrong one. */
  readonly correction: Message;
  /** What such a student answers, in the parts that the wrong rule decides. Leave out parts with several right answers. */
  answer(problem: Problem, rules: Chosen): Answer;
  /**
   * Only where `answer` is one of many that such a student could give, as when they write a schedule: the place at
   * which `given` is wrong in a way that this rule would not see, if it is.
   */
  recognise?(problem: Problem, rules: Chosen, given: Answer): Wording | undefined;
}

/** A run of a student's own answer, to step through. */
export interface Refutation {
  readonly title: Wording;
  /** What the lines' positions point into. */
  readonly schedule: ScheduleBlock;
  readonly lines: readonly Line[];
  readonly appendix: readonly Block[];
}

/** Something an instructor may fix for one question. Left open, the generator chooses. */
export interface KindOption {
  readonly id: string;
  readonly label: Message;
  readonly values: readonly Option[];
  /** Any of its values may be chosen together, with commas between them. Left open, all are. */
  readonly several?: true;
  /** Options with the same heading are seldom set, and are folded away under it. */
  readonly under?: Message;
}

/** What could make one variant harder than another, such as its length or verdict. */
export type Features<Names = FeatureNames> = Readonly<Record<keyof Names, FeatureValue>>;
export type FeatureValue = string | number | boolean;

/** What statistics call a feature. A feature named like an option takes that option's labels for its values. */
export interface FeatureName {
  readonly name: Message;
  /** For any other value that does not speak for itself. */
  readonly values?: ReadonlyMap<FeatureValue, Wording>;
}

export type FeatureNames = Readonly<Record<string, FeatureName>>;

export interface Brief<Chosen = Rules> {
  readonly random: Random;
  readonly difficulty: Difficulty;
  readonly rules: Chosen;
  readonly options: Readonly<Record<string, string | undefined>>;
  /** In place of the difficulty's own. It is within the kind's `sizes`. */
  readonly size?: Partial<Size>;
  /** The ids of the parts that are asked, if not all are. A problem need hold nothing for the others. */
  readonly asked?: readonly string[];
  /** The subject is generated for several asks, any of which may make it. Each student's must still get the same parts. */
  readonly shared?: boolean;
  /** What the instructor wrote, for a kind that has `authoring`. */
  readonly authored?: unknown;
}

/** `Own` is an instructor's text as the subject reads it, and `Chosen` is a value for each of the subject's switches. */
export interface Kind<Problem = unknown, Own = unknown, Chosen = AnyRules> {
  /** Stored with questions, so it never changes. */
  readonly id: string;
  /** Of the stored problem's form. To change that form, raise this and add a step to `upgrades`. */
  readonly version: number;
  /** By the version that it starts from: a step that gives the same problem in the next version's form. */
  readonly upgrades?: Readonly<Record<number, (older: unknown) => unknown>>;
  /** Raise it with any change that gives some answer to this kind another score or diagnosis. */
  readonly markerVersion: number;
  readonly topic: Topic;
  readonly subject: Subject<Own, Chosen>;
  readonly title: Message;
  readonly summary: Message;
  /** The idea and the method in a few paragraphs, for someone meeting them for the first time. */
  readonly lesson: readonly Message[];
  /** The switches that can change an answer. An instructor may set them for one question. */
  readonly switches: readonly (keyof Chosen & string)[];
  /** Switches that the kind sets for itself, whatever the course says. Its sheet states them. */
  readonly fixedRules?: Partial<Chosen>;
  readonly options?: readonly KindOption[];
  /** All that can be asked, if a problem has some of them only when `asked` names them. */
  readonly partIds?: readonly string[];
  /** What an instructor may set of a generated problem's size. */
  readonly sizes?: Sizes;
  /** The stored form: plain JSON. A schedule is canonical text under `schedule`. */
  readonly problemSchema: z.ZodType<Problem>;
  readonly misconceptions: readonly Misconception<Problem, Chosen>[];
  readonly featureNames: FeatureNames;
  /** Its subject is a schedule, or SQL sessions in place of one. */
  readonly takesScripts?: true;
  readonly authoring?: Authoring<Problem>;

  generate(brief: Brief<Chosen>): Problem;
  /**
   * Makes the problem from an instructor's own text, once the subject has read it. It ignores what it has no use for,
   * leaves out the parts that do not apply, and throws `UnfitSubject` only if none does.
   */
  adopt?(own: Own, brief: Brief<Chosen>): Problem;
  /** The reverse: all that the problem holds of its subject. */
  subjectOf?(problem: Problem): Own;
  /** Why the problem is a weak question, for the instructor alone. A generated one has none. */
  warnings?(problem: Problem, rules: Chosen): Message[];
  pose(problem: Problem, rules: Chosen): Sheet;
  /** One right answer. */
  solve(problem: Problem, rules: Chosen): Answer;
  /**
   * Credits for the parts that a comparison with `solve` would mark unfairly: those with several right answers,
   * and those that earn follow-through. `given` is valid, and holds only parts that were asked and answered.
   */
  mark?(problem: Problem, rules: Chosen, given: Answer): Credits;
  /** For practice, opened one at a time: from where to start to most of the way there. */
  hints(problem: Problem, rules: Chosen): readonly Line[];
  explain(problem: Problem, rules: Chosen): readonly Block[];
  /** By part id, where a wrong answer can be run: what shows it to be wrong. It is shown only with the solution. */
  refute?(problem: Problem, rules: Chosen, given: Answer): Readonly<Record<string, Refutation>>;
  features(problem: Problem, rules: Chosen): Features;
}

export type ScheduleKind<Problem> = Kind<Problem, OwnSchedule, Rules>;
