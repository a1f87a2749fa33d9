import { asksOf, solveAsk, type SolvedAsk } from "./asks/ask.ts";
import { ofAsk, ofQuestion } from "./asks/ids.ts";
import { sharesOf } from "./asks/worth.ts";
import { markParts, scoreOf } from "./credits.ts";
import { weighDecidingSteps } from "./deciding-steps.ts";
import { diagnose, diagnosisOf, type Diagnosis } from "./diagnosis.ts";
import { kindOf } from "./kinds/index.ts";
import type { Answer, Credit } from "./parts/part.ts";
import type { Variant } from "./variant.ts";

export interface Marking {
  /** From 0 to 1, and exactly 1 for a right answer. */
  readonly score: number;
  /** The score of each ask. */
  readonly asks: readonly number[];
  /** By part id, for every part that the answer's own choices call for. */
  readonly credits: Readonly<Record<string, Credit>>;
  /** The firm ones first. */
  readonly diagnoses: readonly Diagnosis[];
}

/** Raise it with any change outside `kinds/` that gives some answer another score or diagnosis. */
const SHARED_MARKER_VERSION = 3;

/** Names today's marker for a question, as a mark records it: the shared code's version, then each ask's kind's. */
export const markerOf = (...kinds: readonly string[]) =>
  [SHARED_MARKER_VERSION, ...kinds.map((kind) => kindOf(kind).markerVersion)].join(".");

/** Four decimals, so that rounding noise never costs a right answer its full marks. */
const rounded = (score: number) => Math.round(score * 10_000) / 10_000;

function judgeAsk(solved: SolvedAsk, answer: Answer) {
  const marked = weighDecidingSteps(solved, markParts(solved, answer));
  const credits = Object.entries(marked.credits).map(
    ([id, credit]) => [id, { ...credit, score: rounded(credit.score) }] as const,
  );
  return {
    score: scoreOf(solved.parts, solved.solution, marked),
    credits: Object.fromEntries(credits),
    solved,
    marked,
  };
}

/** Each ask is marked by itself, so none earns follow-through from another. */
function judge(variant: Variant, answer: Answer) {
  const asks = asksOf(variant).map((ask, index) => ({
    ...judgeAsk(solveAsk(ask), ofAsk(index, answer)),
    weight: ask.weight,
  }));
  const shares = sharesOf(asks.map(({ weight, solved }) => ({ weight, parts: solved.parts })));
  return {
    asks,
    score: rounded(asks.reduce((sum, { score }, index) => sum + score * (shares[index] ?? 0), 0)),
  };
}

/** Marks an answer that `checkDraft` has accepted. */
export function markAnswer(variant: Variant, answer: Answer): Marking {
  const { score, asks } = judge(variant, answer);
  const diagnoses = asks
    .flatMap((ask) => (rounded(ask.score) < 1 ? diagnose(ask.solved, ask.marked) : []))
    .toSorted((one, other) => Number(one.possibly) - Number(other.possibly));
  return {
    score,
    asks: asks.map((ask) => rounded(ask.score)),
    credits: ofQuestion(asks.map(({ credits }) => credits)),
    diagnoses: diagnoses.filter(({ id }, index) => diagnoses.findIndex((one) => one.id === id) === index),
  };
}

/** The same score, without the cost of a diagnosis. */
export const scoreAnswer = (variant: Variant, answer: Answer) => judge(variant, answer).score;

/** The same credits, likewise. */
export const creditsFor = (variant: Variant, answer: Answer) =>
  ofQuestion(judge(variant, answer).asks.map(({ credits }) => credits));

/** The words and the place of a diagnosis that a mark holds, whether or not today's marker would give it. */
export function recallDiagnosis(variant: Variant, id: string): Diagnosis | undefined {
  for (const ask of asksOf(variant)) {
    const wrong = kindOf(ask.kind).misconceptions.find((one) => one.id === id);
    const diagnosis = wrong && diagnosisOf(solveAsk(ask), wrong, false);
    if (diagnosis) return diagnosis;
  }
  return undefined;
}
