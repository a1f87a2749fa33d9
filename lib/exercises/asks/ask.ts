import * as z from "zod";
import type { AnyRules } from "../../engine/rules/switch-set.ts";
import { remembered } from "../../language/remembered.ts";
import type { Kind, Misconception, Sheet } from "../kind.ts";
import { kindOf } from "../kinds/index.ts";
import type { Answer, Part } from "../parts/part.ts";
import { readProblem } from "../stored-problem.ts";
import { tailor, TAILORING, type Tailoring } from "./tailoring.ts";
import { weighed, WEIGHTING } from "./weighting.ts";

/** One kind applied to a question's subject, under rules of its own. */
export interface Ask extends Tailoring {
  /** Of its kind's stored form. */
  readonly version: number;
  readonly kind: string;
  /** A value for each switch of its kind's subject. */
  readonly rules: AnyRules;
  readonly problem: unknown;
  readonly weighting?: typeof WEIGHTING;
}

export const storedAskSchema = z.strictObject({
  version: z.int().min(1),
  kind: z.string(),
  rules: z.unknown(),
  problem: z.unknown(),
  weighting: z.literal(WEIGHTING).optional(),
  ...TAILORING,
});

export function readAsk<Stored extends z.infer<typeof storedAskSchema>>(stored: Stored) {
  const kind = kindOf(stored.kind);
  const { switches } = kind.subject;
  return {
    ...stored,
    version: kind.version,
    // A switch added since the ask was stored takes its default, never its preset's value.
    rules: switches.resolve("standard", switches.changesSchema.parse(stored.rules)),
    problem: readProblem(kind, stored.version, stored.problem),
  };
}

/** A question is stored as its first ask with the others inside, so that one with a single ask is just that ask. */
export const asksOf = (question: Ask & { readonly further?: readonly Ask[] }): readonly Ask[] => [
  question,
  ...(question.further ?? []),
];

function untailored({ kind, problem, rules, weighting }: Ask): Sheet {
  const sheet = kindOf(kind).pose(problem, rules);
  return { ...sheet, parts: weighed(sheet.parts, kind, weighting) };
}

/** The same question with each of its asks changed. */
export function withAsks<Question extends Ask & { readonly further?: readonly Ask[] }>(
  question: Question,
  changeOf: (ask: Ask, askIndex: number) => Partial<Ask>,
): Question {
  const further = question.further?.map((ask, index) => ({ ...ask, ...changeOf(ask, index + 1) }));
  return { ...question, ...changeOf(question, 0), ...(further && { further }) };
}

/** Its parts have the ids that its kind gives them. */
export const poseAsk = (ask: Ask): Sheet => tailor(untailored(ask), ask);

/** All that marking and diagnosis need of one ask. Parts that the instructor left out are in none of it. */
export interface SolvedAsk {
  readonly kind: Kind;
  readonly problem: unknown;
  readonly rules: AnyRules;
  readonly parts: readonly Part[];
  /** The same parts with their kind's own weights. */
  readonly standardParts: readonly Part[];
  readonly solution: Answer;
  /** What someone with a wrong rule would answer. Running the rule is the costly part of marking, so it is done once. */
  readonly answerUnder: (wrong: Misconception<unknown, AnyRules>) => Answer;
}

export function solveAsk(ask: Ask): SolvedAsk {
  const { problem, rules } = ask;
  const kind = kindOf(ask.kind);
  const sheet = untailored(ask);
  const { parts } = tailor(sheet, ask);
  const standardParts = sheet.parts.filter(({ id }) => parts.some((part) => part.id === id));
  const solved = Object.entries(kind.solve(problem, rules));
  const solution = Object.fromEntries(solved.filter(([id]) => parts.some((part) => part.id === id)));
  const answerUnder: SolvedAsk["answerUnder"] = remembered((wrong) => wrong.answer(problem, rules));
  return { kind, problem, rules, parts, standardParts, solution, answerUnder };
}
