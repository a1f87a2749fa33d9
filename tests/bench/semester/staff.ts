import { DRY_RUN, startDryRun } from "@/lib/coursework/grades/dry-run.ts";
import { EXPORT_FORMATS } from "@/lib/coursework/grades/export.ts";
import { REGRADE, startRegrade } from "@/lib/coursework/grades/regrade.ts";
import { MOST_PROBLEMS } from "@/lib/coursework/paper/sets.ts";
import { TABLE_NAMES } from "@/lib/coursework/statistics/tables.ts";
import { db } from "@/lib/platform/database/client.ts";
import { awaitResult } from "@/lib/platform/jobs/jobs.ts";

/** The download of a paper set waits for its job. */
const PATIENCE_MS = 300_000;
const ROSTER_BYTES = 1_950_000;

/** The class and a tenth more, with a column that brings the file to the largest size that is taken. */
function rosterOf(size) {
  const count = Math.round(size * 1.1);
  const notes = "x".repeat(ROSTER_BYTES / count - 70);
  const lines = Array.from({ length: count }, (_, at) => at + 1).map(
    (n) => `Student ${n},student${n}@example.test,${n},Group ${n % 12},${notes}`,
  );
  return { data: Buffer.from(["Name,Email,ID,Section,Notes", ...lines].join("\n")).toString("base64") };
}

/** Everything that staff do to a whole class, by name. Each is a list of steps that give a reply. */
export async function staffWork(visitor, { instructor, course, closed, exam, size }) {
  const [sheet] = closed;
  const inCourse = (path) => `/courses/${course.id}${path}`;
  const inSheet = (path) => `/assignments/${sheet.id}${path}`;
  const open = (...paths) => paths.map((path) => () => visitor.send("GET", path, { timeout: PATIENCE_MS }));
  const mark = await db().mark.findFirstOrThrow({ where: { misconceptions: { isEmpty: false } } });
  const roster = rosterOf(size);
  const paper = `?set=${"1".repeat(32)}&versions=${MOST_PROBLEMS / 8}&contents=papers`;

  /** The stored marks are first made wrong, so that it moves the whole class. The server does both jobs. */
  async function regrade() {
    await db().$executeRaw`
      UPDATE "Mark" m SET score = score / 2 FROM "Submission" s, "Variant" v, "Question" q
      WHERE s.id = m."submissionId" AND v.id = s."variantId" AND q.id = v."questionId"
        AND q."assignmentId" = ${sheet.id}::uuid AND q.position = 1`;
    const dryRun = await startDryRun(instructor, sheet.id, {});
    await awaitResult(DRY_RUN, instructor, dryRun);
    const shown = await visitor.get(inSheet(`/grading?dryRun=${dryRun}`));
    await awaitResult(REGRADE, instructor, await startRegrade(instructor, sheet.id, dryRun));
    return shown;
  }

  const drop = (dropped) => () =>
    visitor.act(inSheet("/grading"), "app/assignments/grade-actions.ts#drop", [sheet.id, 2, dropped]);

  return {
    home: open("/", inCourse("")),
    gradebook: open(
      ...["", "?sort=-total&page=3", "?search=student+1", "/weights", "/appeals"].map((path) =>
        inCourse(`/grades${path}`),
      ),
    ),
    people: open(
      inCourse("/people"),
      inCourse("/people?search=student+2"),
      inCourse("/settings"),
      inCourse("/lms"),
    ),
    "course statistics": open(
      inCourse("/statistics"),
      inCourse(`/statistics/misconceptions/${mark.misconceptions[0]}`),
    ),
    "submissions list": open(
      inCourse("/statistics/submissions"),
      inCourse("/statistics/submissions?topic=locking&page=9"),
    ),
    "an assignment's pages": open(
      ...["", "/results", "/results/questions", "/grading", "/extensions", "/written"].map(inSheet),
    ),
    "live exam": open(`/assignments/${exam.id}/live`, `/assignments/${exam.id}/live/state`),
    "exports of grades": open(
      ...EXPORT_FORMATS.map((format) => inCourse(`/grades/export?format=${format}`)),
      inCourse(`/grades/export?format=xlsx&assignment=${sheet.id}`),
    ),
    "exports of statistics": open(
      ...TABLE_NAMES.map((table) => inCourse(`/statistics/csv?table=${table}&assignment=${sheet.id}`)),
    ),
    regrade: [regrade],
    "dropping a question": [drop(true), drop(false)],
    "audit log": open(inCourse("/grades/log")),
    "roster import": ["POST", "PUT"].map(
      (method) => () => visitor.sendJson(method, inCourse("/roster/import"), roster),
    ),
    "paper set": open(inSheet(`/paper/export${paper}`), inSheet(`/paper/print${paper}`)),
  };
}
