import { pointsOfPlans } from "../../browser/pools.ts";
import { pointsFor, type Judgement } from "../../browser/written.ts";
import { dealtTo, isLeftOut, poolOf, type Dealable } from "../questions/dealing.ts";
import { writtenOf, type Written } from "../questions/written.ts";
import { isUnfinished, phaseOf, type Sitting, type Terms } from "../terms/terms.ts";

/* The one place where tries become grades. Every page, export and passback goes through it. */

export interface Try {
  readonly submittedAt: Date;
  /** How long after the due time it was still on time. None if absent. */
  readonly graceMs?: number;
  /** Null where marking failed. */
  readonly mark: { readonly score: number } | null;
  /** Set on a try that brought a new text for the written part. */
  readonly written?: (Judgement & { readonly markedAt: Date | null }) | null;
}

export interface Override {
  readonly score: number;
  readonly comment: string;
}

interface GradedQuestion extends Dealable {
  readonly points: number;
}

/** One student's facts on one question. Tries run oldest first, across all their variants of it. */
export interface QuestionFacts<T extends Try = Try> {
  readonly tries: readonly T[];
  readonly override?: Override | undefined;
  /** From 0 to 1, for taking part in a live quiz. It stands in place of tries. */
  readonly credit?: number | undefined;
}

/** How a question's points divide between the engine's parts and the written one. */
export interface WrittenGrade<T extends Try = Try> {
  readonly of: number;
  /** After late credit. Nothing for no text, and null until staff have marked it. */
  readonly earned: number | null;
  /** What the other parts earn by themselves. Null with no marked try. */
  readonly others: number | null;
  /** The tries whose texts staff are to mark. */
  readonly answers: readonly T[];
  readonly counted: T | undefined;
  /** The question gives no credit without a reason, and this one earned nothing. */
  readonly forfeits: boolean;
}

export interface QuestionGrade<T extends Try = Try> extends QuestionFacts<T> {
  readonly questionId: string;
  /** The tries that make the score, or would without an override: one, or all that are averaged. */
  readonly counted: readonly T[];
  /** From 0 to 1, after late credit and any override. Null with neither a marked try nor an override, and while `awaiting`. */
  readonly score: number | null;
  /** What it adds to the total: nothing if the question is dropped. */
  readonly earned: number;
  readonly dropped: boolean;
  /** Set on a question of a pool that this student did not get. It adds nothing. */
  readonly notDealt?: true;
  /** Set on a dropped question of a pool, which gives its full points to those who got it. */
  readonly forgiven?: true;
  /** Late credit made the score lower than it would have been. */
  readonly late: boolean;
  /** A try is stored whose marking failed. */
  readonly unmarked: boolean;
  /** Its score waits for staff to mark a written answer. */
  readonly awaiting: boolean;
  readonly written?: WrittenGrade<T>;
}

type GradingTerms = Pick<Terms, "counting" | "dueAt" | "lateUntil" | "latePercent">;

const rounded = (value: number) => Math.round(value * 1e6) / 1e6;

/** Those of some marked tries that make the score. */
function counting<T extends { readonly score: number }>(terms: GradingTerms, tries: readonly T[]) {
  if (terms.counting === "average") return tries;
  const best = Math.max(...tries.map(({ score }) => score));
  return (terms.counting === "best" ? tries.filter(({ score }) => score === best) : tries).slice(-1);
}

const meanOf = (tries: readonly { readonly score: number }[]) =>
  tries.reduce((sum, { score }) => sum + score, 0) / Math.max(1, tries.length);

const isLate = ({ lateUntil, dueAt }: GradingTerms, { submittedAt, graceMs = 0 }: Try) =>
  lateUntil !== null && submittedAt.getTime() > dueAt.getTime() + graceMs;

/** What the tries earn, and which of them count. A late try never lowers what was earned on time. */
function weigh<T extends Try>(terms: GradingTerms, tries: readonly T[], latePercent: number) {
  const marked = tries.flatMap((one) => {
    const late = isLate(terms, one);
    return one.mark ? [{ one, late, score: one.mark.score * (late ? latePercent / 100 : 1) }] : [];
  });
  const onTime = counting(
    terms,
    marked.filter(({ late }) => !late),
  );
  const all = counting(terms, marked);
  const counted = meanOf(onTime) > meanOf(all) ? onTime : all;
  return { score: rounded(meanOf(counted)), counted: counted.map(({ one }) => one) };
}

/** The last text counts, however tries are counted. If it came late, so does the last one on time where that earns more. */
function weighTexts<T extends Try>(
  terms: GradingTerms,
  part: Written,
  tries: readonly T[],
  latePercent: number,
) {
  const texts = tries.filter(({ written }) => written);
  const lastOnTime = texts.findLast((one) => !isLate(terms, one));
  const answers = texts.filter((one) => one === lastOnTime || one === texts.at(-1));
  const marked = answers.flatMap((one) =>
    one.written?.markedAt ? [{ ...one, one, mark: { score: pointsFor(part, one.written) } }] : [],
  );
  if (marked.length < answers.length) return { answers, earned: null, counted: undefined, forfeits: false };
  const { score, counted } = weigh({ ...terms, counting: "last" }, marked, latePercent);
  const forfeits = part.required && marked.every(({ mark }) => mark.score === 0);
  return { answers, earned: score, counted: counted[0]?.one, forfeits };
}

/** What a question earns without an override. */
function weighQuestion<T extends Try>(
  terms: GradingTerms,
  question: GradedQuestion,
  tries: readonly T[],
  latePercent: number,
) {
  const { score, counted } = weigh(terms, tries, latePercent);
  const byEngine = counted.length > 0 ? score : null;
  const part = writtenOf(question);
  if (!part) return { score: byEngine, counted };
  const others = byEngine === null ? null : rounded(byEngine * (question.points - part.points));
  const written = { ...weighTexts(terms, part, tries, latePercent), of: part.points, others };
  if (others === null || written.earned === null) return { score: null, counted, written };
  // Finer than a mark, so that points which add up exactly come back exactly.
  const share = Math.round(((others + written.earned) / question.points) * 1e12) / 1e12;
  return { score: written.forfeits ? 0 : share, counted, written };
}

/** `terms` are the student's own, from `termsFor`. */
export function gradeQuestion<T extends Try>(
  terms: GradingTerms,
  question: GradedQuestion,
  { tries, override, credit }: QuestionFacts<T>,
): QuestionGrade<T> {
  const { id, points, dropped } = question;
  const { score: byTries, counted, written } = weighQuestion(terms, question, tries, terms.latePercent);
  const score = override?.score ?? credit ?? byTries;
  return {
    questionId: id,
    tries,
    override,
    ...(credit !== undefined && { credit }),
    counted,
    score,
    dropped,
    earned: dropped ? 0 : rounded(points * (score ?? 0)),
    late: !override && byTries !== null && byTries < (weighQuestion(terms, question, tries, 100).score ?? 0),
    unmarked: tries.some(({ mark }) => !mark),
    awaiting: !override && !dropped && written?.earned === null,
    ...(written && { written }),
  };
}

/** What an assignment is out of. It is the same for every student, whatever they are dealt. */
export function pointsOf(questions: readonly Omit<GradedQuestion, "id">[]): number {
  const counting = questions.filter((question) => !isLeftOut(question, questions));
  return pointsOfPlans(counting.map((question) => ({ points: question.points, pool: poolOf(question) })));
}

export interface AssignmentGrade<T extends Try = Try> {
  readonly questions: readonly QuestionGrade<T>[];
  readonly points: number;
  /** Null until something has been marked or overridden, or an exam has been finished. Null again while `awaiting`. */
  readonly earned: number | null;
  /** `earned` over `points`. Also null if every question is dropped. */
  readonly score: number | null;
  /** A written answer has yet to be marked. The whole grade waits, so that it is never counted as a zero. */
  readonly awaiting: boolean;
  /** It does not count for this student. Their questions keep their scores, but the whole has none. */
  readonly excused: boolean;
}

export function gradeAssignment<T extends Try>(
  terms: GradingTerms,
  questions: readonly GradedQuestion[],
  factsOn: (questionId: string) => QuestionFacts<T>,
  attempt?: { readonly finishedAt: Date | null; readonly dealt?: readonly string[] },
  excused = false,
): AssignmentGrade<T> {
  const dealt = dealtTo(questions, attempt, (id) => factsOn(id).override !== undefined);
  const grades = questions.map((question): QuestionGrade<T> => {
    if (!dealt.includes(question))
      return { ...gradeQuestion<T>(terms, question, { tries: [] }), notDealt: true };
    const grade = gradeQuestion(terms, question, factsOn(question.id));
    const forgiven = question.dropped && !isLeftOut(question, questions);
    return forgiven ? { ...grade, earned: question.points, forgiven } : grade;
  });
  const points = pointsOf(questions);
  const graded = Boolean(attempt?.finishedAt) || grades.some(({ score }) => score !== null);
  const awaiting = !excused && grades.some((grade) => grade.awaiting);
  const sum = grades.reduce((total, grade) => total + grade.earned, 0);
  const earned = graded && !awaiting && !excused ? rounded(sum) : null;
  return {
    questions: grades,
    points,
    earned,
    score: earned === null || points === 0 ? null : earned / points,
    awaiting,
    excused,
  };
}

/** They handed something in, or sat the exam to its end. */
export const hasSubmitted = ({ questions }: AssignmentGrade, sitting: Sitting | undefined) =>
  Boolean(sitting?.finishedAt) ||
  questions.some(({ tries, credit }) => tries.length > 0 || credit !== undefined);

/** Their own time is over, and they handed nothing in. */
export const isMissed = (grade: AssignmentGrade, terms: Terms, sitting: Sitting | undefined, now: Date) =>
  grade.earned === null &&
  !grade.excused &&
  phaseOf(terms, now) === "closed" &&
  !isUnfinished(sitting) &&
  !hasSubmitted(grade, sitting);

/** The numbers of the tries at one problem that make a question's score. */
export const countedOn = (
  grade: QuestionGrade<Try & { readonly variantId: string; readonly number: number }> | undefined,
  variantId: string,
) => (grade?.counted ?? []).flatMap((one) => (one.variantId === variantId ? [one.number] : []));
