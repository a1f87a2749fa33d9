import type { Actor } from "../../access/actor.ts";
import { refuseDuringExam } from "../../coursework/attempts/exam-lock.ts";
import { readEvent } from "../../coursework/grades/events.ts";
import type { Locale } from "../../language/locales.ts";
import { db } from "../../platform/database/client.ts";
import { found } from "../../platform/refusal.ts";
import { findPerson, membershipsOf, requirePerson, scoresOf, seatsOf, type Person } from "./person.ts";
import { exportQuizzes } from "./quizzes.ts";
import { NAMED, exportAttempts, exportPractice, heldFrom, type Reading } from "./work.ts";

async function placesInCourses(person: Person, { own }: Reading) {
  const where = { userId: person.id };
  return {
    enrolments: await db().enrolment.findMany({
      where,
      select: {
        course: NAMED,
        role: true,
        section: true,
        externalId: true,
        createdAt: true,
        removedAt: true,
      },
    }),
    rosterSeats: await db().rosterSeat.findMany({
      where: own ? where : await seatsOf(person),
      omit: { id: true, nameKey: true, courseId: true, userId: true },
      include: { course: NAMED },
    }),
    extensions: await db().extension.findMany({
      where,
      select: { assignment: NAMED, dueAt: true, extraMinutes: true },
    }),
    setForThem: await db().addressee.findMany({
      where: { ...where, ...(own && { assignment: { publishedAt: { not: null } } }) },
      select: { assignment: NAMED },
    }),
    excusals: await db().excusal.findMany({ where, select: { assignment: NAMED, reason: true, at: true } }),
    examAdmissions: await db().admission.findMany({
      where,
      select: { assignment: NAMED, movedAt: true, anyNetwork: true },
    }),
    examDevices: await db().examDevice.findMany({
      where,
      select: { assignment: NAMED, agent: true, address: true, outside: true, firstSeenAt: true },
    }),
    lmsCourses: await db().ltiMember.findMany({
      where: membershipsOf(person),
      select: { context: { select: { title: true } }, subject: true, departed: true },
    }),
  };
}

async function grading(userId: string, { held }: Reading) {
  const known = { assignmentId: { notIn: [...held] } };
  const entry = { at: true, title: true, course: NAMED, event: true } as const;
  const changes = await db().auditStudent.findMany({
    where: { userId, entry: { OR: [known, { assignmentId: null }] } },
    orderBy: { entry: { at: "asc" } },
    select: { before: true, after: true, entry: { select: entry } },
  });
  const made = await db().auditEntry.findMany({
    where: { actorId: userId },
    orderBy: { at: "asc" },
    select: entry,
  });
  return {
    overrides: await db().scoreOverride.findMany({
      where: { userId, question: known },
      select: {
        question: { select: { position: true, assignment: NAMED } },
        score: true,
        comment: true,
        setAt: true,
      },
    }),
    gradesSent: await db().ltiScore.findMany({
      where: { ...(await scoresOf({ seat: { userId } }, userId)), link: known },
      select: {
        link: { select: { assignment: NAMED } },
        earned: true,
        points: true,
        accepted: true,
        shown: true,
        sentAt: true,
      },
    }),
    gradeChanges: changes.map(({ entry, ...move }) => {
      const event = readEvent(entry.event);
      // A rubric's words may give the answer away, and come with the solution.
      return { ...entry, ...(event.type === "rubric" && { event: { ...event, item: undefined } }), ...move };
    }),
    // The details are about other people.
    changesMade: made.map(({ event, ...rest }) => ({ ...rest, type: readEvent(event).type })),
  };
}

/** Everything about a person, with no secret and nothing about anyone else. See docs/personal-data.md. */
export async function gatherData(person: Person, reading: Reading) {
  const { identities, ...account } = person;
  return {
    format: "interleave-personal-data",
    version: 1,
    exportedAt: new Date(),
    account,
    identities,
    ...(await placesInCourses(person, reading)),
    attempts: await exportAttempts(person.id, reading),
    ...(await grading(person.id, reading)),
    unappliedEdits: await db().unappliedEdit.findMany({
      where: { userId: person.id },
      select: { course: NAMED, assignmentId: true, edit: true, savedAt: true },
    }),
    practice: await exportPractice(person.id, reading),
    ...(await exportQuizzes(person.id, reading.own)),
  };
}

export async function exportOwnData(actor: Actor, locale: Locale, now = new Date()) {
  // It holds their practice and their homework, which an exam locks away.
  await refuseDuringExam(actor, now);
  const person = found(await findPerson({ id: actor.id }));
  return gatherData(person, { locale, own: true, held: await heldFrom(actor.id, now) });
}

/** For the administrator. It includes marks that have not been released, unless they are their own. */
export async function exportPerson(actor: Actor, userId: string, locale: Locale) {
  const person = await requirePerson(actor, userId);
  return person.id === actor.id
    ? exportOwnData(actor, locale)
    : gatherData(person, { locale, own: false, held: [] });
}
