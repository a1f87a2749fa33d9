import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, requireCourse } from "../../access/courses.ts";
import { changeSections } from "../../coursework/assignments/consequences.ts";
import type { Locale } from "../../language/locales.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import { lockCourse } from "../../platform/database/locks.ts";
import { fragment, sqlWithin } from "../../platform/database/sql.ts";
import { startJob } from "../../platform/jobs/jobs.ts";
import { jobKind } from "../../platform/jobs/kind.ts";
import { parseInput } from "../../platform/refusal.ts";
import { planUploadOffThread, previewUploadOffThread, uploadSchema } from "./upload.ts";

/** New sections can move a large class's grades, which are compared for the log. */
const LONGEST_MS = 5 * 60_000;

const seatsRow = z.object({ seats: z.string().nullable() });

async function seatsInJson(tx: Transaction, courseId: string): Promise<string> {
  const [row] = await sqlWithin(tx).rows(seatsRow)`
    SELECT json_agg(s ORDER BY s.id)::text AS seats FROM (
      SELECT id, "userId", name, email, "externalId", section, "lmsId", login
      FROM "RosterSeat" WHERE "courseId" = ${courseId}::uuid) s`;
  return row?.seats ?? "[]";
}

/** What importing would do, as the JSON of a `Preview`. It changes nothing. */
export async function previewRoster(actor: Actor, courseId: string, input: unknown, locale: Locale) {
  const { id } = await requireCourse(actor, courseId, INSTRUCTORS);
  const upload = parseInput(uploadSchema, input);
  return previewUploadOffThread(actor.id, upload, await seatsInJson(db(), id), locale);
}

async function storeSeats(tx: Transaction, actor: Actor, courseId: string, rows: string) {
  const sql = sqlWithin(tx);
  const planned = fragment`json_populate_recordset(NULL::"RosterSeat", ${rows}::text::json) n`;
  const withOld = fragment`${planned} JOIN "RosterSeat" o ON o.id = n.id`;
  const newSection = fragment`n.section IS DISTINCT FROM o.section`;
  const newId = fragment`n."externalId" IS DISTINCT FROM o."externalId"`;
  // Whoever is claiming one of these just now is enrolled first, or gets its new details.
  await sql.run`SELECT FROM ${withOld} FOR NO KEY UPDATE OF o`;
  const updateEnrolments = () => sql.run`
    UPDATE "Enrolment" e SET section = CASE WHEN ${newSection} THEN n.section ELSE e.section END,
      "externalId" = CASE WHEN ${newId} THEN n."externalId" ELSE e."externalId" END
    FROM ${withOld} WHERE e."courseId" = o."courseId" AND e."userId" = o."userId" AND (${newSection} OR ${newId})`;
  const movesAnyone =
    await sql.run`SELECT FROM ${withOld} WHERE o."userId" IS NOT NULL AND ${newSection} LIMIT 1`;
  await (movesAnyone ? changeSections(tx, actor, courseId, updateEnrolments) : updateEnrolments());

  // Links that went to the old address must not outlive its correction.
  await sql.run`DELETE FROM "OneTimeLink" WHERE "seatId" IN (SELECT o.id FROM ${withOld} WHERE n.email <> o.email)`;
  const changed = await sql.run`
    UPDATE "RosterSeat" o SET name = n.name, email = n.email, "externalId" = n."externalId", section = n.section,
      "lmsId" = n."lmsId", login = n.login, "invitedAt" = CASE WHEN n.email <> o.email THEN NULL ELSE o."invitedAt" END
    FROM ${planned} WHERE o.id = n.id`;
  const added = await sql.run`
    INSERT INTO "RosterSeat" (id, "courseId", name, email, "externalId", section, "lmsId", login)
    SELECT gen_random_uuid(), ${courseId}::uuid, name, email, "externalId", section, "lmsId", login
    FROM ${planned} WHERE id IS NULL`;
  return { added, changed };
}

/** All or nothing. It removes nobody, replaces nobody unasked, and the same file again changes nothing. */
export const ROSTER_IMPORT = jobKind({
  name: "roster-import",
  input: z.object({ courseId: z.string(), upload: uploadSchema }),
  result: z.object({ added: z.int(), changed: z.int() }),
  async work(owner, { courseId, upload }, run) {
    await requireCourse(owner, courseId, INSTRUCTORS);
    const seats = await seatsInJson(db(), courseId);
    const planned = await planUploadOffThread(owner.id, upload, seats);
    await run.progress(1, 2);
    return db().$transaction(
      async (tx) => {
        await lockCourse(tx, courseId);
        const present = await seatsInJson(tx, courseId);
        const rows = present === seats ? planned : await planUploadOffThread(owner.id, upload, present);
        return run.finishIn(tx, await storeSeats(tx, owner, courseId, rows));
      },
      { timeout: LONGEST_MS },
    );
  },
});

/** Gives the job's id. */
export async function startImport(actor: Actor, courseId: string, input: unknown): Promise<string> {
  const { id } = await requireCourse(actor, courseId, INSTRUCTORS);
  return startJob(ROSTER_IMPORT, actor, id, { courseId: id, upload: parseInput(uploadSchema, input) });
}
