import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, requireCourse } from "../../access/courses.ts";
import { phaseOf, termsFor } from "../../coursework/terms/terms.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import { log } from "../../platform/log.ts";
import { parseInput, refuse } from "../../platform/refusal.ts";
import { lockedCourse } from "./courses.ts";

/* The end of a course: archived, which can be undone, or deleted. */

/** A term of a large class's answers takes longer than the usual transaction may. */
const DELETING_MS = 90_000;

async function requireAllClosed(tx: Transaction, courseId: string, now: Date): Promise<void> {
  const sitting = { preview: false, finishedAt: null, endsAt: { gte: now } };
  const assignments = await tx.assignment.findMany({
    where: { courseId, publishedAt: { not: null } },
    orderBy: { dueAt: "asc" },
    include: { extensions: true, attempts: { where: sitting, take: 1 } },
  });
  const anyone = { id: "anyone", section: null };
  for (const { extensions, attempts, ...assignment } of assignments) {
    const longest = termsFor(
      assignment,
      extensions.map((one) => ({ ...one, userId: anyone.id })),
      anyone,
    );
    if (attempts.length > 0 || phaseOf(longest, now) !== "closed")
      throw refuse("conflict", "course.stillOpen", { title: assignment.title });
  }
  const quiz = await tx.quiz.findFirst({ where: { courseId, polls: { some: { phase: "voting" } } } });
  if (quiz) throw refuse("conflict", "quiz.stillVoting", { title: quiz.title });
}

/** Only once nobody can still answer anything, so that it cuts no one's work short. */
export async function archiveCourse(actor: Actor, courseId: string, now = new Date()): Promise<void> {
  const { id } = await requireCourse(actor, courseId, INSTRUCTORS);
  await db().$transaction(async (tx) => {
    await requireAllClosed(tx, id, now);
    await tx.course.updateMany({ where: { id, archivedAt: null }, data: { archivedAt: now } });
  });
}

export async function restoreCourse(actor: Actor, courseId: string): Promise<void> {
  const { id } = await requireCourse(actor, courseId, INSTRUCTORS);
  await db().course.updateMany({ where: { id }, data: { archivedAt: null } });
}

function countWorkers(tx: Transaction, courseId: string) {
  const attempted = { attempts: { some: { preview: false, assignment: { courseId } } } };
  const scored = { overrides: { some: { question: { assignment: { courseId } } } } };
  const voted = { votes: { some: { poll: { quiz: { courseId } } } } };
  return tx.user.count({ where: { simulated: false, OR: [attempted, scored, voted] } });
}

/** How many real people's work or grades would go with the course. */
export async function countStudentsWithWork(actor: Actor, courseId: string): Promise<number> {
  return countWorkers(db(), (await requireCourse(actor, courseId, INSTRUCTORS)).id);
}

/** With all its work and its simulated students. Real accounts stay. The caller checks who is asking. */
export async function destroyCourse(tx: Transaction, id: string): Promise<void> {
  const simulated = await tx.enrolment.findMany({ where: { courseId: id, user: { simulated: true } } });
  await tx.attempt.deleteMany({ where: { assignment: { courseId: id } } });
  await tx.course.delete({ where: { id } });
  await tx.user.deleteMany({ where: { id: { in: simulated.map(({ userId }) => userId) } } });
}

const comparable = (title: string) => title.normalize().replace(/\s+/g, " ").trim().toLowerCase();

/** Confirmed by typing its title. One that holds students' work must have been archived first. */
export async function deleteCourse(actor: Actor, courseId: string, input: unknown): Promise<void> {
  const { id } = await requireCourse(actor, courseId, INSTRUCTORS);
  const typed = parseInput(z.object({ title: z.string() }), input);
  await db().$transaction(
    async (tx) => {
      const { title, archivedAt } = await lockedCourse(tx, id);
      if (comparable(typed.title) !== comparable(title)) throw refuse("invalid", "course.notItsTitle");
      if (!archivedAt && (await countWorkers(tx, id)) > 0) throw refuse("conflict", "course.archiveFirst");
      await destroyCourse(tx, id);
    },
    { timeout: DELETING_MS },
  );
  log.info({ course: id, by: actor.id }, "a course was deleted");
}
