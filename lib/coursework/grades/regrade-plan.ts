import type { GradedTry, StudentGrade } from "./class-grades.ts";
import { gradeAssignment, gradeQuestion } from "./grade.ts";
import type { Remark } from "./remark.ts";

/* Which new marks a regrade takes and what they do to the grades: a pure function of the two. */

type Questions = Parameters<typeof gradeAssignment>[1];
type Remarks = ReadonlyMap<string, Remark>;

const remarked = (tries: readonly GradedTry[], remarks: Remarks) =>
  tries.map((one) => ({ ...one, mark: remarks.get(one.submissionId)?.mark ?? one.mark }));

/** A try that had no mark can pull down a last or an average. An override is looked past, as it may be removed later. */
function firstMarksThatLower({ terms, questions }: StudentGrade, remarks: Remarks): string[] {
  return questions.flatMap(({ questionId, tries }) => {
    const scoreOf = (tries: readonly GradedTry[]) =>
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
  students: readonly { readonly id: string; readonly name: string; readonly grade: StudentGrade }[],
  changed: readonly Remark[],
  neverLower: boolean,
) {
  const taken = new Map(
    changed
      .filter(({ was, mark }) => !neverLower || mark.score >= (was ?? 0))
      .map((one) => [one.submissionId, one]),
  );
  if (neverLower)
    for (const id of students.flatMap(({ grade }) => firstMarksThatLower(grade, taken))) taken.delete(id);

  const moves = students.flatMap(({ id, name, grade }) => {
    const after = regraded(questions, grade, taken);
    const positions = after.questions.flatMap(({ score }, index) =>
      score === grade.questions[index]?.score ? [] : [index + 1],
    );
    return positions.length > 0 ? [{ id, name, positions, before: grade.earned, after: after.earned }] : [];
  });
  const spared = changed.filter(({ submissionId }) => !taken.has(submissionId));
  return {
    remarks: [...taken.values()],
    spared: spared.length,
    /** The spared marks of which that has yet to be recorded. */
    kept: spared.filter(({ was, alreadyKept }) => was !== null && !alreadyKept),
    moves,
  };
}
