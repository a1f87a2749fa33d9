import { ACTOR_FIELDS } from "@/lib/access/actor.ts";
import { loadGradebook } from "@/lib/coursework/grades/gradebook.ts";
import { db } from "@/lib/platform/database/client.ts";

export const INSTRUCTOR = { email: "instructor@example.test", password: "a simulated password" };

export const instructor = () =>
  db().user.findUniqueOrThrow({ where: { email: INSTRUCTOR.email }, select: ACTOR_FIELDS });

/** What a release says of its own dump, and every later one must say again. */
export async function readingAt(now, tables) {
  const rows = {};
  for (const table of tables)
    [{ count: rows[table] }] = await db().$queryRawUnsafe(`SELECT count(*)::int FROM "${table}"`);
  const { courseId } = await db().enrolment.findFirstOrThrow({
    where: { user: { email: INSTRUCTOR.email } },
  });
  const { students } = await loadGradebook(await instructor(), courseId, now);
  return {
    rows,
    grades: Object.fromEntries(students.map(({ id, grades }) => [id, grades.map(({ earned }) => earned)])),
    // Rounded, as the order in which a sum is taken is no promise.
    totals: Object.fromEntries(students.map(({ id, total }) => [id, total.score?.toFixed(9) ?? null])),
  };
}

/** A dump holds the grades that its release cached. After this, today's code works each out from the facts. */
export async function forgetCachedGrades() {
  await db().gradeSummary.deleteMany();
  await db().courseTotal.deleteMany();
  await db().$executeRaw`INSERT INTO "GradeChange" ("courseId") SELECT id FROM "Course"`;
}
