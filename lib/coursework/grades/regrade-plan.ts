import { roundPoints } from "../../browser/points.ts";
import type { StudentGrade } from "./class-grades.ts";
import type { GradedTry } from "./tries.ts";
import { gradeAssignment, gradeQuestion, type Try } from "./grade.ts";

/* Which new marks a regrade takes and what they do to the grades: a pure function of the two. */

export interface Remark {
  readonly submissionId: string;
  /** Null where marking had failed. */
  readonly was: number | null;
  readonly score: number;
}

type Questions = Parameters<typeof gradeAssignment>[1];
type Remarks = ReadonlyMap<string, Remark>;

const remarked = (tries: readonly GradedTry[], remarks: Remarks) =>
  tries.map((one) => ({ ...one, mark: remarks.get(one.submissionId) ?? one.mark }));

/** A try that had no mark can pull down a last or an average. An override is looked past, as it may be removed later. */
function firstMarksThatLower({ terms, questions }: StudentGrade, remarks: Remarks): string[] {
  return questions.flatMap(({ questionId, tries }) => {
    const scoreOf = (tries: readonly Try[]) =>
      gradeQuestion(terms, { id: questionId, points: 1, dropped: false }, { tries }).score ?? 0;
    if (scoreOf(remarked(tries, remarks)) >= scoreOf(tries)) return [];
    return tries.flatMap(({ submissionId, mark }) => (mark ? [] : [submissionId]));
  });
}

function regraded(questions: Questions, grade: StudentGrade, remarks: Remarks) {
  const factsOn = (id: string) => {
    const own = grade.questions.find(({ questionId }) => questionId === id);
    return { tries: remarked(own?.tries ?? [], remarks), override: own?.override, credit: own?.credit };
  };
  return gradeAssignment(grade.terms, questions, factsOn, grade.attempt, grade.excused);
}

export function planRegrade(
  questions: Questions,
  students: readonly { readonly id: string; readonly grade: StudentGrade }[],
  changed: readonly Remark[],
  neverLower: boolean,
) {
  const taken = new Map(
    changed
      .filter(({ was, score }) => !neverLower || score >= (was ?? 0))
      .map((one) => [one.submissionId, one]),
  );
  if (neverLower)
    for (const id of students.flatMap(({ grade }) => firstMarksThatLower(grade, taken))) taken.delete(id);

  const moves = students.flatMap(({ id, grade }) => {
    const after = regraded(questions, grade, taken);
    const positions = after.questions.flatMap(({ score }, index) =>
      score === grade.questions[index]?.score ? [] : [index + 1],
    );
    const change = roundPoints(roundPoints(after.earned ?? 0) - roundPoints(grade.earned ?? 0));
    const move = { userId: id, positions, before: grade.earned, after: after.earned, change };
    return positions.length > 0 ? [move] : [];
  });
  return {
    moves,
    spared: changed.flatMap(({ submissionId }) => (taken.has(submissionId) ? [] : [submissionId])),
  };
}
