import type { Transaction } from "../../platform/database/client.ts";
import { gradesInBatches, type StudentGrade } from "./class-grades.ts";

/** A student's points on an assignment, before and after a change. */
export interface Move {
  readonly userId: string;
  readonly before: number | null;
  readonly after: number | null;
}

/** Just enough of a grade to tell whether it moved, so that a whole class's fit in memory. */
const outlineOf = ({ earned, excused, questions }: StudentGrade) => ({
  earned,
  excused,
  questions: questions.map(({ score, earned, tries }) => ({ score, earned, tries: tries.length })),
});

type Outline = ReturnType<typeof outlineOf>;

function hasMoved(before: Outline, after: Outline): boolean {
  if (before.excused !== after.excused) return before.earned !== after.earned;
  return after.questions.some(({ score, earned, tries }, index) => {
    const was = before.questions[index];
    // A try that arrived between the two readings is not this change's doing.
    return was?.tries === tries && (was.score !== score || was.earned !== earned);
  });
}

/** Makes a change and finds whose grades it moved. With `userId` it looks at that student alone. */
export async function watchGrades(
  tx: Transaction,
  { id, courseId }: { readonly id: string; readonly courseId: string },
  change: () => Promise<unknown>,
  userId?: string,
) {
  async function read() {
    const outlines = new Map<string, Outline>();
    for await (const { students } of gradesInBatches(tx, { courseId, assignmentId: id, userId })) {
      for (const { id, grades } of students) if (grades[0]) outlines.set(id, outlineOf(grades[0]));
    }
    return outlines;
  }
  const before = await read();
  await change();
  const after = await read();
  const moves = [...after].flatMap(([userId, grade]): Move[] => {
    const was = before.get(userId);
    return was && hasMoved(was, grade) ? [{ userId, before: was.earned, after: grade.earned }] : [];
  });
  return { moves };
}
