import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF, requireCourse, type CourseOfActor } from "../../access/courses.ts";
import { sectionsOf } from "../../access/name-order.ts";
import { db } from "../../platform/database/client.ts";
import { idRow, sql } from "../../platform/database/sql.ts";
import { asId, found, refuse } from "../../platform/refusal.ts";
import { assignmentsIn, type GradedAssignment } from "../grades/class-grades.ts";
import { refreshSummaries } from "../grades/summaries.ts";

/** What a page of statistics is about: a course's published assignments or one assignment, and the class or one section. */
export interface Scope {
  readonly courseId: string;
  readonly assignmentId?: string;
  readonly section?: string;
}

export type Question = GradedAssignment["questions"][number];

/** A scope that its reader may see, and whose summaries are up to date. */
export interface ClassView extends Scope {
  readonly course: CourseOfActor;
  /** In the order of their due times. */
  readonly assignments: readonly GradedAssignment[];
  readonly questions: readonly Question[];
  readonly sections: readonly string[];
  /** The ids of the assignments that anyone, in any section, may still answer. */
  readonly stillOpen: readonly string[];
  readonly now: Date;
}

const sectionRow = z.object({ section: z.string().nullable() });

/** Where every statistic starts. */
export async function openClass(actor: Actor, scope: Scope, now = new Date()): Promise<ClassView> {
  const course = await requireCourse(actor, scope.courseId, STAFF);
  const assignmentId = scope.assignmentId === undefined ? undefined : asId(scope.assignmentId);
  const assignments = await assignmentsIn(db(), { courseId: course.id, assignmentId });
  if (assignmentId) found(assignments[0]);
  const sections = sectionsOf(
    await sql.rows(sectionRow)`
      SELECT DISTINCT section FROM "Enrolment"
      WHERE "courseId" = ${course.id}::uuid AND role = 'student' AND "removedAt" IS NULL`,
  );
  const section = scope.section || undefined;
  if (section && !sections.includes(section))
    throw refuse("invalid", "statistics.noSuchSection", { section });

  await refreshSummaries(course.id, now);
  const open = await sql.rows(idRow)`
    SELECT DISTINCT "assignmentId" AS id FROM "GradeSummary"
    WHERE "courseId" = ${course.id}::uuid AND "closesAt" >= ${now}`;
  return {
    courseId: course.id,
    assignmentId,
    section,
    course,
    assignments,
    questions: assignments.flatMap(({ questions }) => questions),
    sections,
    stillOpen: open.map(({ id }) => id),
    now,
  };
}

export const idsOf = (rows: readonly { readonly id: string }[]) => rows.map(({ id }) => id);

export const questionIn = ({ questions }: ClassView, id: string) =>
  found(questions.find((question) => question.id === id));
