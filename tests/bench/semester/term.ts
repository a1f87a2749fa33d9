import { deriveMark } from "@/lib/coursework/attempts/marks.ts";
import { variantFor } from "@/lib/coursework/questions/variants.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { profileOf } from "@/lib/exercises/profile.ts";
import { sheetOf, solutionOf } from "@/lib/exercises/variant.ts";
import { db } from "@/lib/platform/database/client.ts";
import { someAnswer } from "../../support/answers.ts";
import { hoursFromNow, makeAssignment, makeCourse, question } from "../../support/scene.ts";

const KINDS = [
  "serializability",
  "recoverability",
  "lock-grants",
  "timestamps",
  "isolation-anomalies",
  "deadlock-prevention",
  "multiversion",
  "validation",
];
const CLOSED_ASSIGNMENTS = 10;
/** Students share this many problems a question, each with its own answers, as drawing them all would take an hour. */
const PROBLEMS = 24;

const GROUPS = [
  { title: "Homework", weight: 40, dropLowest: 2, assignments: [], takes: ["homework"] },
  { title: "Exams", weight: 60, dropLowest: 0, assignments: [], takes: ["exam"] },
];

let pool;

/** Real problems, each with two tries and their real marks. */
function drawProblems(course, questions) {
  const random = createRandom("semester");
  return questions.flatMap((one) =>
    Array.from({ length: PROBLEMS }, (_, pick) => {
      const content = variantFor(course, one, String(pick));
      const problem = { parts: sheetOf(content).parts, solution: solutionOf(content) };
      const answers = [
        someAnswer(problem, random),
        pick % 2 ? problem.solution : someAnswer(problem, random),
      ];
      const tries = answers.map((answer) => ({ answer, ...deriveMark(content, answer, new Date()) }));
      return { position: one.position, pick, content, profile: profileOf(content), tries };
    }),
  );
}

/** Nineteen in twenty take each sheet, and four in ten of their questions have a second try. Half have left the exam. */
const statementsFor = ({ course, size, exam, homework }) => [
  `INSERT INTO "User" (id, name, "nameKey", email)
   SELECT uuidv7(), 'Student ' || n, name_key('Student ' || n), 'student' || n || '@example.test'
   FROM generate_series(1, ${size}) n`,
  `INSERT INTO "Enrolment" ("courseId", "userId", role, section, "externalId")
   SELECT '${course.id}', id, 'student', 'Group ' || abs(hashtext(name)) % 12, substr(name, 9)
   FROM "User" WHERE name LIKE 'Student %'`,
  `INSERT INTO "RosterSeat" (id, "courseId", "userId", name, "nameKey", email, section, "externalId")
   SELECT uuidv7(), e."courseId", u.id, u.name, u."nameKey", u.email, e.section, e."externalId"
   FROM "Enrolment" e JOIN "User" u ON u.id = e."userId" WHERE e.role = 'student'`,
  `INSERT INTO "Attempt" (id, "assignmentId", "userId", "startedAt", "endsAt", "finishedAt")
   SELECT uuidv7(), t.id, e."userId", t."opensAt" + interval '1 minute', CASE WHEN t.mode = 'exam' THEN t."dueAt" END,
     CASE WHEN t.mode = 'exam' AND e."externalId"::int % 2 = 0 THEN now() END
   FROM "Assignment" t, "Enrolment" e
   WHERE e.role = 'student' AND (t.mode = 'exam' OR abs(hashtext(t.title || e."externalId")) % 20 > 0)`,
  `INSERT INTO "Variant" (id, "attemptId", "questionId", seed, content, profile, "createdAt")
   SELECT uuidv7(), a.id, q.id, p.pick, p.content, p.profile, a."startedAt"
   FROM "Attempt" a JOIN "Question" q USING ("assignmentId")
   JOIN pool p ON p.position = q.position AND p.pick = abs(hashtext(a.id::text || q.position)) % ${PROBLEMS}`,
  `CREATE TEMPORARY TABLE tried ON COMMIT DROP AS
   SELECT uuidv7() AS id, v.id AS "variantId", try AS number, p.position, p.pick,
     v."createdAt" + (q.position * 2 + try) * interval '2 minutes' AS at
   FROM "Variant" v JOIN "Question" q ON q.id = v."questionId"
   JOIN pool p ON p.position = q.position AND p.pick = v.seed::int, generate_series(1, 2) try
   WHERE v."attemptId" NOT IN (SELECT id FROM "Attempt" WHERE "assignmentId" = '${exam.id}' AND "finishedAt" IS NULL)
     AND (try = 1 OR q."assignmentId" NOT IN ('${homework.id}', '${exam.id}') AND abs(hashtext(v.id::text)) % 10 < 4)`,
  `INSERT INTO "Submission" (id, "variantId", number, answer, "submittedAt")
   SELECT id, "variantId", number, tries -> (number - 1) -> 'answer', at FROM tried JOIN pool USING (position, pick)`,
  `INSERT INTO "Mark" ("submissionId", score, parts, misconceptions, possibly, marker, "markedAt")
   SELECT id, m.score, m.parts, m.misconceptions, m.possibly, m.marker, at
   FROM tried JOIN pool USING (position, pick), jsonb_populate_record(NULL::"Mark", tries -> (number - 1)) m`,
  `INSERT INTO "GradeChange" ("courseId") VALUES ('${course.id}')`,
];

/** A course at the end of its term, in an empty database: ten assignments closed, one open, and an exam under way. */
export async function makeTerm(size) {
  const teaching = await makeCourse();
  const { course } = teaching;
  const questions = KINDS.map((kind) => question(kind, { difficulty: "medium" }));
  const set = (title, from, to, fields) =>
    makeAssignment(teaching, {
      title,
      questions,
      opensAt: hoursFromNow(from),
      dueAt: hoursFromNow(to),
      ...fields,
    });
  const closed = [];
  for (let week = CLOSED_ASSIGNMENTS; week > 0; week--)
    closed.push(await set(`Sheet ${closed.length + 1}`, -168 * (week + 1), -168 * week));
  const homework = await set("Last sheet", -24, 24, { tries: 10 });
  const exam = await set("Exam", -1, 3, { mode: "exam", marks: "afterDue", solutions: "afterDue" });
  await db().course.update({ where: { id: course.id }, data: { gradeGroups: GROUPS } });

  const term = { ...teaching, size, closed, homework, exam };
  pool ??= drawProblems(course, await db().question.findMany({ where: { assignmentId: exam.id } }));
  await db().$transaction(
    async (tx) => {
      // Without triggers and checks of keys, which would make this take five times as long.
      await tx.$executeRaw`SELECT set_config('session_replication_role', 'replica', true), set_config('statement_timeout', '0', true)`;
      await tx.$executeRawUnsafe(
        `CREATE TEMPORARY TABLE pool (position int, pick int, content jsonb, profile jsonb, tries jsonb) ON COMMIT DROP`,
      );
      await tx.$executeRaw`INSERT INTO pool (position, pick, content, profile, tries)
        SELECT * FROM jsonb_populate_recordset(NULL::pool, ${JSON.stringify(pool)}::jsonb)`;
      for (const statement of statementsFor(term)) await tx.$executeRawUnsafe(statement);
    },
    { timeout: 3_600_000 },
  );
  return term;
}
