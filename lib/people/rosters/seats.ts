import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, requireCourse } from "../../access/courses.ts";
import { changeSections } from "../../coursework/assignments/consequences.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import type { RosterSeat } from "../../platform/database/generated/client.ts";
import { lockUser } from "../../platform/database/locks.ts";
import { Refusal, asId, notFound, refuse } from "../../platform/refusal.ts";
import { findLink } from "../accounts/one-time-links.ts";
import { requireAdmission } from "../courses/joining.ts";

/** Takes a line off the list, with its invitations. Whoever had claimed it stays in the course, with their work. */
export async function removeSeat(actor: Actor, courseId: string, seatId: string): Promise<void> {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  await db().$transaction(async (tx) => {
    const seat = await tx.rosterSeat.findFirst({ where: { id: asId(seatId), courseId: course.id } });
    if (!seat) throw notFound();
    await tx.rosterSeat.delete({ where: { id: seat.id } });
    // The id would otherwise send this person's grades to whoever the seat was for.
    if (seat.userId)
      await tx.enrolment.updateMany({
        where: { courseId: course.id, userId: seat.userId },
        data: { externalId: null },
      });
  });
}

type SeatKey = Pick<RosterSeat, "id" | "courseId">;

async function claim(tx: Transaction, { id, courseId }: SeatKey, userId: string): Promise<void> {
  // One person opening two links at once must not take two seats.
  await lockUser(tx, userId);
  const key = { courseId_userId: { courseId, userId } };
  const enrolment = await tx.enrolment.findUnique({ where: key });
  if (enrolment?.removedAt) throw refuse("forbidden", "refusal.removed");
  if (!enrolment) requireAdmission(await tx.course.findUniqueOrThrow({ where: { id: courseId } }), "list");
  if (enrolment && enrolment.role !== "student") throw refuse("conflict", "roster.staffCannotClaim");
  if (await tx.rosterSeat.findUnique({ where: key })) throw refuse("conflict", "roster.alreadySeated");

  const [seat] = await tx.rosterSeat.updateManyAndReturn({ where: { id, userId: null }, data: { userId } });
  if (!seat) throw refuse("forbidden", "roster.invitationSpent");
  await tx.oneTimeLink.deleteMany({ where: { seatId: id } });
  const details = { section: seat.section ?? undefined, externalId: seat.externalId ?? undefined };
  if (enrolment)
    await changeSections(
      tx,
      { id: userId },
      courseId,
      () => tx.enrolment.update({ where: key, data: details }),
      userId,
    );
  else
    await tx.enrolment.upsert({
      where: key,
      create: { courseId, userId, role: "student", ...details },
      update: details,
    });
}

/** Whom an invitation is for. Holding the link is the right to know. */
export async function findInvitation(token: string) {
  const seatId = (await findLink(token, "invitation"))?.seatId;
  const seat =
    seatId &&
    (await db().rosterSeat.findUnique({
      where: { id: seatId },
      include: { course: { select: { title: true } } },
    }));
  if (!seat) throw refuse("forbidden", "roster.invitationSpent");
  return seat;
}

export async function acceptInvitation(actor: Actor, token: string): Promise<{ courseId: string }> {
  const seat = await findInvitation(token);
  await db().$transaction((tx) => claim(tx, seat, actor.id));
  return seat;
}

/** For someone who has proved that the seat is meant for them. One that they cannot take is no reason to refuse them. */
export async function claimSeatIfFree(seat: SeatKey, userId: string): Promise<void> {
  await db()
    .$transaction((tx) => claim(tx, seat, userId))
    .catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
    });
}

/** For a sign-in at which the identity provider vouched for the email. A typed email never comes here. */
export async function claimSeatsOfVerifiedEmail(userId: string, email: string): Promise<void> {
  const seats = await db().rosterSeat.findMany({ where: { email: email.toLowerCase(), userId: null } });
  for (const seat of seats) await claimSeatIfFree(seat, userId);
}
