import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { readEvent } from "../../coursework/grades/events.ts";
import { say } from "../../language/catalogue.ts";
import type { Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import { lockName } from "../../platform/database/locks.ts";
import { log } from "../../platform/log.ts";
import { found, parseInput, refuse } from "../../platform/refusal.ts";
import { standInEmail } from "../accounts/email.ts";
import { dependingOn } from "../courses/administration.ts";
import { destroyCourse } from "../courses/retiring.ts";
import {
  findPerson,
  launchesOf,
  membershipsOf,
  requirePerson,
  scoresOf,
  seatsOf,
  type Person,
} from "./person.ts";

/** Erasing must not leave the site without an administrator, nor a class without an instructor. */
async function requireSuccessors(tx: Transaction, { id, isAdministrator }: Person): Promise<void> {
  const others = { not: id };
  if (isAdministrator && (await tx.user.count({ where: { isAdministrator, id: others } })) === 0) {
    throw refuse("conflict", "personalData.lastAdministrator");
  }
  const course = await tx.course.findFirst({ where: dependingOn(id) });
  if (course) throw refuse("conflict", "personalData.lastInstructor", { title: course.title });
}

/** Nobody could ever open these again. */
async function deleteCoursesOfTheirOwn(tx: Transaction, userId: string): Promise<void> {
  const courses = await tx.course.findMany({
    where: { enrolments: { some: { userId }, every: { OR: [{ userId }, { user: { simulated: true } }] } } },
  });
  for (const { id } of courses) await destroyCourse(tx, id);
}

/** Entries about them alone go, with their comments. From those about a class, only their own line does. */
async function eraseFromLog(tx: Transaction, userId: string): Promise<void> {
  const entries = await tx.auditEntry.findMany({
    where: { students: { some: { userId }, every: { userId } } },
  });
  const personal = entries.filter((entry) => {
    const event = readEvent(entry.event);
    if ("section" in event) return event.section === null;
    return (
      "comment" in event ||
      ["device-moved", "network-waived", "network-required"].includes(event.type) ||
      ["override-removed", "time", "time-taken-back", "section", "written"].includes(event.type)
    );
  });
  await tx.auditEntry.deleteMany({ where: { id: { in: personal.map(({ id }) => id) } } });
}

/** What they did as staff stays on record for their students, under an account that is nobody's. */
async function disownChanges(tx: Transaction, actorId: string, locale: Locale): Promise<void> {
  if ((await tx.auditEntry.count({ where: { actorId } })) === 0) return;
  const name = createSpeaker(locale).text(say("personalData.erasedName"));
  const nobody = await tx.user.create({ data: { name, email: standInEmail(), erased: true } });
  await tx.auditEntry.updateMany({ where: { actorId }, data: { actorId: nobody.id } });
}

/** All or nothing. It asks for no actor: the caller has checked, or is the command line. */
export async function eraseData(id: string, locale: Locale): Promise<void> {
  await db().$transaction(async (tx) => {
    // Two administrators, or two instructors, must not each be erased on the strength of the other.
    await lockName(tx, "erasure");
    const person = found(await findPerson({ id }, tx));
    await requireSuccessors(tx, person);
    await tx.attempt.deleteMany({ where: { userId: id } });
    await deleteCoursesOfTheirOwn(tx, id);
    await eraseFromLog(tx, id);
    await disownChanges(tx, id, locale);
    const seats = await tx.rosterSeat.findMany({ where: await seatsOf(person, tx) });
    const seatIds = { in: seats.map((seat) => seat.id) };
    const members = { OR: [membershipsOf(person), { seatId: seatIds }] };
    await tx.ltiScore.deleteMany({ where: await scoresOf(members, id, tx) });
    await tx.ltiMember.deleteMany({ where: members });
    await tx.rosterSeat.deleteMany({ where: { id: seatIds } });
    await tx.ltiLaunch.deleteMany({ where: launchesOf(person) });
    // Every other table follows by cascade, which itself leaves notes of changed grades.
    await tx.user.delete({ where: { id } });
    await tx.gradeChange.deleteMany({ where: { userId: id } });
  });
  log.info({ user: id }, "a person's data was erased");
}

/** For the administrator, who confirms it by typing the person's email. */
export async function erasePerson(
  actor: Actor,
  userId: string,
  input: unknown,
  locale: Locale,
): Promise<void> {
  const { id, email } = await requirePerson(actor, userId);
  const typed = parseInput(z.object({ email: z.string().trim().toLowerCase() }), input);
  if (typed.email !== email) throw refuse("invalid", "personalData.notTheirEmail");
  await eraseData(id, locale);
}
