import * as z from "zod";
import { imagesNamedIn } from "../../browser/images.ts";
import { decodeText, isDamagedUtf8 } from "../../formats/decode.ts";
import { nameOfImage, type Image } from "../../formats/images.ts";
import type { Assignment, Course } from "../../platform/database/generated/client.ts";
import { Refusal, parseInput, refuse } from "../../platform/refusal.ts";
import { carryGroups } from "../grades/carried-groups.ts";
import { imagesOf, MOST_COURSE_MEGABYTES, readImage } from "../questions/images.ts";
import { planOf } from "../questions/plan.ts";
import { writeSettings } from "../terms/written-settings.ts";
import { assignmentSchema, type AssignmentPlan } from "./plan.ts";

/* The file that carries a course, or one assignment of it. It holds no people and no work. */

const FORMAT = "interleave-course";
const VERSION = 1;
const MOST_TEXT_KILOBYTES = 900;
/** Base 64 makes an image a third larger. */
export const MOST_FILE_KILOBYTES = MOST_COURSE_MEGABYTES * 1400;
const MOST_ASSIGNMENTS = 200;

type StoredAssignment = Assignment & { readonly questions: readonly unknown[] };

/** An assignment as the editor would send it. Its times are on the course's wall clock. */
export function entryOf(assignment: StoredAssignment, timeZone: string) {
  const { title, instructions, questions } = assignment;
  return { title, instructions, ...writeSettings(assignment, timeZone), questions: questions.map(planOf) };
}

export async function writeCourseFile(course: Course, stored: readonly StoredAssignment[]): Promise<string> {
  const { title, timeZone, playground, preset, ruleChanges } = course;
  const assignments = stored.map((assignment) => entryOf(assignment, timeZone));
  const groups = carryGroups(course, stored);
  const images = await imagesOf(course.id, imagesNamedIn(assignments));
  const encoded = images.map(({ name, bytes }) => [name, Buffer.from(bytes).toString("base64")] as const);
  const file = {
    format: FORMAT,
    version: VERSION,
    course: { title, timeZone, playground, preset, ruleChanges },
    assignments,
    ...(groups.length > 0 && { groups }),
    ...(images.length > 0 && { images: Object.fromEntries(encoded) }),
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

function orNotOurFile<T>(read: () => T): T {
  try {
    return read();
  } catch {
    throw refuse("invalid", "transfer.notOurFile");
  }
}

const ENCODED_IMAGE = /"[0-9a-f]{32}"\s*:\s*"[\w+/=\\]*"/g;

function jsonIn(bytes: Buffer): unknown {
  const text = orNotOurFile(() => decodeText(bytes));
  // Long strings are cheap to parse. Nothing else may be large.
  if (text.replace(ENCODED_IMAGE, '"":""').length > MOST_TEXT_KILOBYTES * 1000)
    throw refuse("too-large", "transfer.tooLarge", { kilobytes: MOST_TEXT_KILOBYTES });
  const json = orNotOurFile((): unknown => JSON.parse(text));
  if (isDamagedUtf8(bytes)) throw refuse("invalid", "transfer.notUnicode");
  return json;
}

const MOST_IMAGES = 1000;

/** Those that an assignment shows. */
function imagesIn(encoded: Readonly<Record<string, string>>, assignments: unknown): Image[] {
  const entries = Object.entries(encoded);
  if (entries.length > MOST_IMAGES) throw refuse("too-large", "images.tooMany", { most: MOST_IMAGES });
  const shown = new Set(entries.length > 0 ? orNotOurFile(() => imagesNamedIn(assignments)) : []);
  return entries
    .filter(([name]) => shown.has(name))
    .map(([name, base64]) => {
      const bytes = Buffer.from(base64, "base64");
      if (nameOfImage(bytes) !== name) throw refuse("invalid", "images.damaged");
      return readImage(bytes);
    });
}

const headSchema = z.object({ format: z.literal(FORMAT), version: z.int().min(1) });
const bodySchema = z.object({
  course: z.unknown(),
  assignments: z.array(z.unknown()),
  groups: z.unknown().optional(),
  images: z.record(z.string(), z.string()).default({}),
});

/** The assignments are checked by `plansIn`, once it is known on whose clock their times are. */
export function readCourseFile(bytes: Uint8Array) {
  if (bytes.length > MOST_FILE_KILOBYTES * 1000)
    throw refuse("too-large", "transfer.tooLarge", { kilobytes: MOST_FILE_KILOBYTES });
  const json = jsonIn(Buffer.from(bytes));
  const version = headSchema.safeParse(json).data?.version;
  if (version === undefined) throw refuse("invalid", "transfer.notOurFile");
  if (version > VERSION) throw refuse("invalid", "transfer.newerVersion", { version });
  const file = parseInput(bodySchema, json);
  if (file.assignments.length > MOST_ASSIGNMENTS)
    throw refuse("too-large", "transfer.tooMany", { most: MOST_ASSIGNMENTS });
  return { ...file, images: imagesIn(file.images, file.assignments) };
}

/** An unknown field is refused, as a misspelt one would otherwise quietly leave a policy at its default. */
export function plansIn(entries: readonly unknown[], timeZone: string): AssignmentPlan[] {
  const schema = assignmentSchema(timeZone);
  return entries.map((entry, index) => {
    try {
      const plan = parseInput(schema, entry);
      const field = Object.keys(entry as object).find((name) => !Object.hasOwn(plan, name));
      if (field !== undefined) throw refuse("invalid", "transfer.unknownField", { field });
      return plan;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw refuse("invalid", "transfer.badAssignment", { number: index + 1, reason: error.reason });
    }
  });
}
