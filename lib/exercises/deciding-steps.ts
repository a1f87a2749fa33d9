import { askedParts } from "../browser/progress.ts";
import type { SolvedAsk } from "./asks/ask.ts";
import { markParts, scoreOf, weightOf, type Marked } from "./credits.ts";
import { say } from "./messages/index.ts";
import { answerTypeOf } from "./parts/index.ts";
import type { Answer, Credit, Part } from "./parts/part.ts";

/*
 * A rule's deciding steps are the cells, edges and ticks that someone with the wrong rule would lose marks on. Where
 * losing them all would cost less than the rule is worth, they share the difference. Any wrong answer there pays it,
 * so the score never depends on a diagnosis.
 */

/** The least share of an ask that a rule is worth. Applying a wrong rule again is never free, so it grows with the steps. */
const worthOf = (decidingSteps: number) => Math.min(0.4, 0.22 + 0.03 * (decidingSteps - 1));

/** One rule's deciding steps in one part. */
interface Stake {
  readonly part: string;
  readonly steps: readonly string[];
  /** The share of what the part has earned that each of them takes, if it is missed. */
  readonly each: number;
}

/** A part that is right or wrong as a whole has no steps to tell apart. */
const slipsIn = (part: Part, { credits }: Marked) =>
  (answerTypeOf(part).differences && credits[part.id]?.slips) ?? [];

function sharesSlip({ parts, solution }: SolvedAsk, theirs: Answer, mine: Marked): boolean {
  return parts.some((part) => {
    const mistaken = theirs[part.id];
    const right = solution[part.id];
    const slips = slipsIn(part, mine);
    if (slips.length === 0 || mistaken === undefined || right === undefined) return false;
    return answerTypeOf(part)
      .differences?.(part, mistaken, right)
      .some((step) => slips.includes(step));
  });
}

function stakesOf(ask: SolvedAsk, theirs: Answer): Stake[] {
  const { parts, solution } = ask;
  const holder = markParts(ask, { ...solution, ...theirs });
  const deciding = parts
    .map((part) => ({ part, steps: slipsIn(part, holder), score: holder.credits[part.id]?.score ?? 0 }))
    .filter(({ steps, score }) => steps.length > 0 && score > 0);
  const worth = worthOf(deciding.flatMap(({ steps }) => steps).length);
  const shortfall = worth - (1 - scoreOf(parts, solution, holder));
  if (shortfall <= 0) return [];
  const left = deciding.reduce((sum, { part, score }) => sum + part.weight * score, 0);
  const shareTaken = Math.min(1, (shortfall * weightOf(askedParts(parts, solution))) / left);
  return deciding.map(({ part, steps }) => ({ part: part.id, steps, each: shareTaken / steps.length }));
}

/** Each rule takes its share of what the others leave, so that routine work always earns something. */
function charged(credit: Credit, stakes: readonly Stake[]): Credit {
  const paid = new Set<string>();
  let { score } = credit;
  // A step that decides several rules is paid for once, at its dearest.
  for (const { steps, each } of stakes.toSorted((one, other) => other.each - one.each)) {
    const missed = steps.filter((step) => credit.slips?.includes(step) && !paid.has(step));
    for (const step of missed) paid.add(step);
    score *= Math.max(0, 1 - each * missed.length);
  }
  if (score === credit.score) return credit;
  const notes = [...(credit.notes ?? []), say("marking.decidingSteps", { count: paid.size })];
  return { ...credit, score, notes };
}

export function weighDecidingSteps(ask: SolvedAsk, mine: Marked): Marked {
  const { kind, parts } = ask;
  if (!parts.some((part) => slipsIn(part, mine).length > 0)) return mine;
  const atStake = kind.misconceptions.map(ask.answerUnder).filter((theirs) => sharesSlip(ask, theirs, mine));
  if (atStake.length === 0) return mine;
  // A part's score must not depend on an instructor's weights.
  const weighed = { ...ask, parts: ask.standardParts };
  const stakes = atStake.flatMap((theirs) => stakesOf(weighed, theirs));
  const credits = Object.entries(mine.credits).map(([id, credit]) => {
    const own = stakes.filter(({ part }) => part === id);
    return [id, charged(credit, own)] as const;
  });
  return { ...mine, credits: Object.fromEntries(credits) };
}
