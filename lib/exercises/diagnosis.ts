import type { AnyRules } from "../engine/rules/switch-set.ts";
import type { Message, Wording } from "../language/message.ts";
import type { SolvedAsk } from "./asks/ask.ts";
import type { Marked } from "./credits.ts";
import { evidenceFor, findingsIn, type Evidence } from "./evidence.ts";
import type { Kind, Misconception } from "./kind.ts";
import { answerTypeOf } from "./parts/index.ts";
import type { Answer, Part } from "./parts/part.ts";

export interface Diagnosis {
  readonly id: string;
  /** The kind whose lesson has the rule. */
  readonly kind: string;
  readonly name: Message;
  readonly correction: Message;
  /** The first step, edge or option at which the wrong rule gives a wrong answer. */
  readonly bitesAt: Wording;
  /** One slip, or another wrong rule, would explain the answer as well. */
  readonly possibly: boolean;
}

type WrongRule = Misconception<unknown, AnyRules>;
type Suspect = Evidence & { readonly wrong: WrongRule };

/** With more, some set of rules would explain any guess. */
const MOST_HELD_AT_ONCE = 2;

/** Under one, so that a rule is named for explaining a single mistake more, and never for explaining none. */
const COST_OF_A_RULE = 0.75;

/** With more than one entry that a firm explanation does not fit, it must explain this many mistakes for each. */
const SHOWN_PER_MISFIT = 5;

function firstDeparture(parts: readonly Part[], solution: Answer, theirs: Answer): Wording | undefined {
  for (const part of parts) {
    const mistaken = theirs[part.id];
    const right = solution[part.id];
    if (mistaken === undefined || right === undefined) continue;
    const place = answerTypeOf(part).firstDifference(part, mistaken, right);
    if (place !== undefined) return place;
  }
  return undefined;
}

/** What is said to someone who holds a wrong rule, or nothing if it makes no difference to this ask. */
export function diagnosisOf(ask: SolvedAsk, wrong: WrongRule, possibly: boolean): Diagnosis | undefined {
  const bitesAt = firstDeparture(ask.parts, ask.solution, ask.answerUnder(wrong));
  return bitesAt === undefined ? undefined : named(ask, wrong, bitesAt, possibly);
}

function named({ kind }: SolvedAsk, wrong: WrongRule, bitesAt: Wording, possibly: boolean): Diagnosis {
  return { id: wrong.id, kind: kind.id, name: wrong.name, correction: wrong.correction, bitesAt, possibly };
}

const allOf = (suspects: readonly Suspect[], list: "explains" | "refutedBy") =>
  new Set(suspects.flatMap((suspect) => suspect[list]));

/** The sets of wrong rules that leave the fewest entries to be put down to slips. There are several only on a tie. */
function bestExplanations(suspects: readonly Suspect[]): Suspect[][] {
  const sets = suspects.reduce<Suspect[][]>(
    (found, next) => [
      ...found,
      ...found.filter(({ length }) => length < MOST_HELD_AT_ONCE).map((set) => [...set, next]),
    ],
    [[]],
  );
  const merits = sets.map(
    (set) => allOf(set, "explains").size - allOf(set, "refutedBy").size - COST_OF_A_RULE * set.length,
  );
  const best = Math.max(...merits);
  return sets.filter((_, index) => merits[index] === best);
}

/** How well one rule of an explanation is borne out. Only slips count, since what follows from one proves no more. */
function standingOf(
  suspect: Suspect,
  explanation: readonly Suspect[],
  slips: readonly string[],
): "firm" | "possible" | "chance" {
  const explained = allOf(explanation, "explains");
  const others = explanation.filter((other) => other !== suspect);
  const byOthers = allOf(others, "explains");
  const unexplained = slips.filter((entry) => !explained.has(entry)).length;
  const shown = slips.filter((entry) => suspect.explains.includes(entry));
  // Among many mistakes, some agree with a wrong rule by chance.
  if (unexplained > shown.length + 2) return "chance";
  const lead = shown.filter((entry) => !byOthers.has(entry)).length - suspect.refutedBy.length;
  // A rule that goes wrong nearly everywhere agrees with much of any guess, so it must also fit closely.
  const misfits = unexplained + allOf(explanation, "refutedBy").size;
  const fitsClosely = misfits <= 1 || slips.length - unexplained >= SHOWN_PER_MISFIT * misfits;
  return lead >= 2 && lead >= 2 * unexplained && fitsClosely ? "firm" : "possible";
}

function byComparison(ask: SolvedAsk, marked: Marked): Diagnosis[] {
  const findings = findingsIn(ask, marked);
  const slips = findings.flatMap((finding) => finding.slips);
  const suspects = ask.kind.misconceptions
    .filter((wrong) => !wrong.recognise)
    .map((wrong) => ({ wrong, ...evidenceFor(findings, ask.answerUnder(wrong)) }))
    .filter(({ explains }) => slips.some((entry) => explains.includes(entry)));
  const explanations = bestExplanations(suspects);
  return suspects.flatMap((suspect) => {
    const standings = explanations.map((set) => set.includes(suspect) && standingOf(suspect, set, slips));
    if (!standings.includes("firm") && !standings.includes("possible")) return [];
    const possibly = standings.some((standing) => standing !== "firm");
    return diagnosisOf(ask, suspect.wrong, possibly) ?? [];
  });
}

/** Such an answer is one piece of evidence, so it is never firm. */
function byRecognition(ask: SolvedAsk, { given }: Marked): Diagnosis[] {
  return ask.kind.misconceptions.flatMap((wrong) => {
    const bitesAt = wrong.recognise?.(ask.problem, ask.rules, given);
    return bitesAt === undefined ? [] : [named(ask, wrong, bitesAt, true)];
  });
}

/** The wrong rules that best explain the whole answer, allowing for slips. */
export const diagnose = (ask: SolvedAsk, marked: Marked): Diagnosis[] => [
  ...byComparison(ask, marked),
  ...byRecognition(ask, marked),
];

/** The ids of the wrong rules that give a wrong answer on this problem. Generators prefer problems with many. */
export function exposedBy<Problem>(
  kind: Kind<Problem>,
  problem: Problem,
  rules: AnyRules,
  parts = kind.pose(problem, rules).parts,
): string[] {
  const solution = kind.solve(problem, rules);
  return kind.misconceptions
    .filter((wrong) => firstDeparture(parts, solution, wrong.answer(problem, rules)) !== undefined)
    .map((wrong) => wrong.id);
}
