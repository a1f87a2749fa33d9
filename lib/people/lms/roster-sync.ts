import { randomUUID } from "node:crypto";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF } from "../../access/courses.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import type { LtiContext, LtiPlatform } from "../../platform/database/generated/client.ts";
import { lockCourse } from "../../platform/database/locks.ts";
import { fragment, sql, sqlWithin } from "../../platform/database/sql.ts";
import { log } from "../../platform/log.ts";
import { refuse } from "../../platform/refusal.ts";
import { claimSeatIfFree } from "../rosters/seats.ts";
import { requireContext } from "./choices.ts";
import { fetchStudents } from "./members.ts";
import { pairSeats, type Known } from "./pair-seats.ts";
import { takeDueRoster } from "./schedule.ts";
import { unseatStaff } from "./seating.ts";
import { LmsFailure, UnreadableList } from "./services.ts";

const text = z.string().nullable();
const seatRow = z.object({
  id: z.string(),
  userId: text,
  name: z.string(),
  email: text,
  externalId: text,
  section: text,
  lmsId: text,
  login: text,
  subjects: z.array(z.string()),
});

const seatsOf = (tx: Transaction, { courseId, platformId }: LtiContext) => sqlWithin(tx).rows(seatRow)`
  SELECT id, "userId", name, email, "externalId", section, "lmsId", login, ARRAY(
    SELECT subject FROM "LtiMember" m JOIN "LtiContext" c ON c.id = m."contextId"
    WHERE m."seatId" = seat.id AND c."platformId" = ${platformId}::uuid) AS subjects
  FROM "RosterSeat" seat WHERE "courseId" = ${courseId}::uuid ORDER BY id`;

type Seated = Known & { readonly seatId: string };

/** It fills in what a seat lacks, and overwrites nothing that an instructor imported. */
async function storeSeats(
  tx: Transaction,
  { id: contextId, courseId }: LtiContext,
  seated: readonly Seated[],
) {
  const { run } = sqlWithin(tx);
  const listed = fragment`json_to_recordset(${JSON.stringify(seated)}::text::json)
    AS n(subject text, "seatId" uuid, name text, email text, "externalId" text)`;
  await run`
    WITH stored AS (
      INSERT INTO "RosterSeat" AS s (id, "courseId", name, email, "externalId")
      SELECT "seatId", ${courseId}::uuid, name, email, "externalId" FROM ${listed}
      ON CONFLICT (id) DO UPDATE
      SET email = coalesce(s.email, excluded.email), "externalId" = coalesce(s."externalId", excluded."externalId")
      WHERE s.email IS NULL AND excluded.email IS NOT NULL OR s."externalId" IS NULL AND excluded."externalId" IS NOT NULL
      RETURNING "userId", "externalId")
    UPDATE "Enrolment" e SET "externalId" = stored."externalId" FROM stored
    WHERE e."courseId" = ${courseId}::uuid AND e."userId" = stored."userId" AND e."externalId" IS NULL`;
  await run`
    UPDATE "LtiMember" SET departed = true
    WHERE "contextId" = ${contextId}::uuid AND NOT departed AND subject NOT IN (SELECT subject FROM ${listed})`;
  await run`
    INSERT INTO "LtiMember" AS m ("contextId", subject, "seatId") SELECT ${contextId}::uuid, subject, "seatId" FROM ${listed}
    ON CONFLICT ("contextId", subject) DO UPDATE SET "seatId" = excluded."seatId", departed = false
    WHERE m.departed OR m."seatId" IS DISTINCT FROM excluded."seatId"`;
}

async function storeRoster(tx: Transaction, context: LtiContext, listed: readonly Known[]) {
  const { id, courseId } = context;
  await lockCourse(tx, courseId);
  // Moodle lists a non-editing teacher as a Learner.
  const staff = await tx.enrolment.findMany({ where: { courseId, role: { in: [...STAFF] } } });
  const isStaff = (member: Known) => staff.some(({ userId }) => userId === member.userId);
  await unseatStaff(
    tx,
    id,
    listed.filter(isStaff).map(({ subject }) => subject),
  );
  const paired = pairSeats(
    listed.filter((member) => !isStaff(member)),
    await seatsOf(tx, context),
  );
  const seated = paired.map(({ seat, subject, userId, name, email, externalId }) => ({
    subject,
    userId,
    name,
    email,
    externalId,
    seatId: seat?.id ?? randomUUID(),
    claimed: Boolean(seat?.userId),
  }));
  await storeSeats(tx, context, seated);
  await tx.ltiContext.update({ where: { id }, data: { syncedAt: new Date(), syncFailing: false } });
  const added = paired.filter(({ seat }) => !seat).length;
  return { seated, added, conflicts: paired.flatMap(({ clashes }) => clashes) };
}

const ownerRow = z.object({ subject: z.string(), userId: z.string() });

/** Reads every page before it changes anything. Like a roster file, it removes nobody. */
async function sync({ platform, ...context }: LtiContext & { platform: LtiPlatform }, signal?: AbortSignal) {
  if (!context.membersUrl) throw refuse("conflict", "lms.noRoster");
  const students = await fetchStudents(platform, context.membersUrl, signal).catch((error: unknown) => {
    if (error instanceof UnreadableList) throw refuse("unavailable", "lms.rosterUnreadable");
    throw error instanceof LmsFailure
      ? refuse("unavailable", "lms.rosterFailed", { problem: error.message })
      : error;
  });
  const identities = await sql.rows(ownerRow)`
    SELECT subject, "userId" FROM "Identity"
    WHERE issuer = ${platform.issuer} AND subject = ANY(${students.map(({ subject }) => subject)}::text[])`;
  const owners = new Map(identities.map(({ subject, userId }) => [subject, userId]));
  const known = students.map((student) => ({ ...student, userId: owners.get(student.subject) }));
  const { seated, added, conflicts } = await db().$transaction((tx) => storeRoster(tx, context, known));
  for (const { seatId, userId, claimed } of seated)
    if (userId && !claimed) await claimSeatIfFree({ id: seatId, courseId: context.courseId }, userId);
  return { students: seated.length, added, conflicts };
}

export const syncRoster = async (actor: Actor, contextId: string) =>
  sync(await requireContext(actor, contextId));

/** Syncs one of the rosters that do so by themselves, if any is due. Says whether one was. */
export async function syncDueRoster(signal?: AbortSignal): Promise<boolean> {
  const id = await takeDueRoster();
  const context = id && (await db().ltiContext.findUnique({ where: { id }, include: { platform: true } }));
  if (!context) return false;
  await sync(context, signal).catch(async (error: unknown) => {
    if (signal?.aborted) return;
    log.warn({ err: error, context: id }, "a roster could not be synced");
    await db().ltiContext.updateMany({ where: { id }, data: { syncFailing: true } });
  });
  return true;
}
