import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF, requireCourse } from "../../access/courses.ts";
import { CSV_TYPE, csvStream } from "../../formats/csv.ts";
import { XLSX_TYPE, xlsxStream } from "../../formats/write-xlsx.ts";
import { say } from "../../language/catalogue.ts";
import { db } from "../../platform/database/client.ts";
import { notFound, parseInput } from "../../platform/refusal.ts";
import { assignmentsIn } from "./class-grades.ts";
import { byAssignment, byQuestion } from "./export-lines.ts";
import { canvasLayout, moodleLayout, plainLayout, type GradeTable } from "./layouts.ts";
import { refreshSummaries } from "./summaries.ts";

export const EXPORT_FORMATS = ["xlsx", "csv", "moodle", "canvas"] as const;

const LAYOUTS = { xlsx: plainLayout, csv: plainLayout, moodle: moodleLayout, canvas: canvasLayout };

const orderSchema = z.object({
  format: z.enum(EXPORT_FORMATS),
  /** Each is empty for all of them. */
  assignment: z.string().default(""),
  section: z.string().default(""),
  missed: z.enum(["blank", "zero"]).default("blank"),
});

/** The whole gradebook or one assignment of it, which a spreadsheet then shows question by question. The body is a stream. */
export async function exportGrades(actor: Actor, courseId: string, input: unknown, text: GradeTable["text"]) {
  const course = await requireCourse(actor, courseId, STAFF);
  const { format, assignment, section, missed } = parseInput(orderSchema, input);
  const published = await assignmentsIn(db(), { courseId: course.id });
  const only = published.find(({ id }) => id === assignment);
  if (assignment && !only) throw notFound();
  await refreshSummaries(course.id);

  const inSection = section ? { enrolments: { some: { courseId: course.id, section } } } : undefined;
  const count = await db().gradeSummary.count({
    where: { courseId: course.id, assignmentId: only?.id, awaiting: true, user: inSection },
  });
  // Canvas takes every column for an assignment, so its file can say this only in its name.
  const unfinished = count > 0 && text(say("written.inFileName", { count }));
  const name = [course.title, only?.title, section, text(say(`gradeFile.file-${format}`)), unfinished]
    .filter(Boolean)
    .join(" - ");

  const forPeople = format === "xlsx" || format === "csv";
  const scope = { course, section, missedAsZero: missed === "zero" };
  const { columns, lines } =
    only && forPeople ? byQuestion(scope, only, text) : byAssignment(scope, only ? [only] : published);
  const { head, rowOf } = LAYOUTS[format]({ columns, hasAwaiting: count > 0, text });
  async function* rows() {
    yield* head;
    for await (const line of lines) yield rowOf(line);
  }
  return format === "xlsx"
    ? { name: `${name}.xlsx`, type: XLSX_TYPE, body: xlsxStream(text(say("gradebook.title")), rows()) }
    : { name: `${name}.csv`, type: CSV_TYPE, body: csvStream(rows(), { bom: forPeople }) };
}
