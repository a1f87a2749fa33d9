import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF } from "../../access/courses.ts";
import type { Transaction } from "../../platform/database/client.ts";
import { because, found, parseInput, refuse, textField } from "../../platform/refusal.ts";
import { requireCurrent, revisionOf, type Edit } from "../../platform/revision.ts";
import { requireAssignment, withAssignmentLocked } from "../terms/access.ts";
import { record } from "./audit.ts";
import { type GradeScope, readStudentGrades } from "./class-grades.ts";
import { requireCurrentStudent } from "./current-student.ts";
import type { AuditEvent } from "./events.ts";
import type { QuestionGrade } from "./grade.ts";
import { watchGrades } from "./moves.ts";

export interface ScoreOf {
  readonly assignmentId: string;
  readonly studentId: string;
  readonly position: number;
}

type Read = Pick<Edit, "revision">;
type Shown = Pick<QuestionGrade, "score" | "override">;

interface Change {
  readonly event: AuditEvent;
  readonly write: (tx: Transaction) => Promise<unknown>;
}

/** A new try changes it too, as whoever sets a score should have seen that. */
export const scoreRevision = ({ score, override }: Shown) =>
  revisionOf({ score, comment: override?.comment });

/** A score on a question of a pool that the student does not have would count for nothing. */
async function requireScoresDealt(tx: Transaction, scope: GradeScope & { userId: string }) {
  const { userId } = scope;
  const grades = (await readStudentGrades(tx, scope)).student?.grades ?? [];
  const others = grades.flatMap(({ questions }) => questions).filter(({ notDealt }) => notDealt);
  const questionId = { in: others.map((question) => question.questionId) };
  if (others.length > 0 && (await tx.scoreOverride.count({ where: { userId, questionId } })) > 0)
    throw refuse("conflict", "dealt.noScore");
}

async function requireScore(actor: Actor, { assignmentId, studentId, position }: ScoreOf) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  const question = found(assignment.questions.find((one) => one.position === position));
  const userId = await requireCurrentStudent(assignment.courseId, studentId);
  /** `decide` sees the score as it stands under the lock. */
  const change = (read: Read | undefined, decide: (shown: Shown) => Change) =>
    withAssignmentLocked(assignment.id, async (tx) => {
      const { student } = await readStudentGrades(tx, {
        courseId: assignment.courseId,
        assignmentId: assignment.id,
        userId,
      });
      const shown = found(student?.grades[0]?.questions.find(({ questionId }) => questionId === question.id));
      if (read) requireCurrent(read, scoreRevision(shown));
      const { event, write } = decide(shown);
      const { moves } = await watchGrades(tx, assignment, () => write(tx), userId);
      if (event.type === "override")
        await requireScoresDealt(tx, { courseId: assignment.courseId, assignmentId, userId });
      await record(tx, actor, assignment, event, { named: [userId], moves });
    });
  return { key: { questionId: question.id, userId }, of: question.points, change };
}

const overrideSchema = z.object({
  points: z.number(because("grading.pointsMissing")),
  comment: textField(1, 2000, "grading.commentMissing"),
});

/**
 * Sets a student's points on a question. It outranks their tries, past and future, until it is removed.
 * A form names what it `read`, and may leave out what it did not change.
 */
export async function overrideScore(
  actor: Actor,
  target: ScoreOf,
  input: object,
  read?: Read,
): Promise<void> {
  const { key, of, change } = await requireScore(actor, target);
  await change(read, ({ score, override }) => {
    const unchanged = read && { points: score === null ? undefined : score * of, comment: override?.comment };
    const { points, comment } = parseInput(overrideSchema, { ...unchanged, ...input });
    if (points < 0 || points > of) throw refuse("invalid", "grading.pointsOutOfRange", { of });
    const data = { score: points / of, comment, setAt: new Date() };
    return {
      event: { type: "override", position: target.position, points, of, comment },
      write: (tx) =>
        tx.scoreOverride.upsert({
          where: { questionId_userId: key },
          create: { ...key, ...data },
          update: data,
        }),
    };
  });
}

export async function removeOverride(actor: Actor, target: ScoreOf, read?: Read): Promise<void> {
  const { key, change } = await requireScore(actor, target);
  await change(read, ({ override }) => {
    if (!override) throw refuse("conflict", "grading.noOverride");
    return {
      event: { type: "override-removed", position: target.position },
      write: (tx) => tx.scoreOverride.deleteMany({ where: key }),
    };
  });
}
