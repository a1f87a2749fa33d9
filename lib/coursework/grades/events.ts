import * as z from "zod";
import { SETTING_NAMES, SETTINGS, type Settings, type SettingValue } from "../terms/settings.ts";

/* What the audit log can tell of. Entries are never rewritten, so a shape here may grow but never change. */

const LOGGED_SETTINGS = SETTING_NAMES.filter((name) => !SETTINGS[name].unlogged);

const position = z.int();
/** Times are ISO text. */
const termValue = z.union([z.string(), z.number(), z.boolean(), z.null()]);

const eventSchema = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("override"),
    position,
    points: z.number(),
    of: z.number(),
    comment: z.string(),
  }),
  z.object({ type: z.literal("override-removed"), position }),
  z.object({ type: z.enum(["dropped", "restored", "reworded"]), position }),
  z.object({
    type: z.literal("regrade"),
    position: position.nullable(),
    neverLower: z.boolean(),
    marks: z.int(),
    /** Those that came out the same, and those left as they were so as not to lower them. Older entries lack both. */
    confirmed: z.int().optional(),
    kept: z.int().optional(),
  }),
  z.object({ type: z.literal("key"), position, from: z.array(z.string()), to: z.array(z.string()) }),
  z.object({ type: z.enum(["appeal", "reply"]), position, comment: z.string() }),
  z.object({
    type: z.enum(["extension", "extension-withdrawn"]),
    section: z.string().nullable(),
    dueAt: z.iso.datetime().nullable(),
    extraMinutes: z.int(),
  }),
  z.object({ type: z.enum(["code-changed", "device-moved", "network-waived", "network-required"]) }),
  z.object({ type: z.literal("correction"), position: position.nullable(), comment: z.string() }),
  z.object({ type: z.enum(["time", "time-taken-back"]), minutes: z.int() }),
  z.object({ type: z.enum(["released", "held", "published", "unpublished"]) }),
  z.object({
    type: z.literal("terms"),
    changes: z.array(z.object({ field: z.enum(SETTING_NAMES), from: termValue, to: termValue })),
  }),
  z.object({ type: z.literal("section") }),
  z.object({ type: z.literal("quiz-points"), points: z.number() }),
  z.object({ type: z.literal("quiz-question-removed") }),
  z.object({ type: z.literal("excused"), comment: z.string() }),
  z.object({ type: z.literal("excusal-withdrawn") }),
  /** The course's weighted groups from then on, with their assignments' titles. It belongs to no assignment. */
  z.object({
    type: z.literal("groups"),
    groups: z.array(
      z.object({
        title: z.string(),
        weight: z.number(),
        dropLowest: z.int(),
        assignments: z.array(z.string()),
      }),
    ),
  }),
  z.object({ type: z.literal("written"), position, points: z.number(), of: z.number() }),
  /** An item's points changed, or with `to` null it was removed. */
  z.object({
    type: z.literal("rubric"),
    position,
    item: z.string(),
    from: z.number(),
    to: z.number().nullable(),
  }),
]);

export type AuditEvent = z.infer<typeof eventSchema>;
export type TermChange = Extract<AuditEvent, { type: "terms" }>["changes"][number];

export const storedEvent = (event: AuditEvent) => ({ version: 1, ...event });

export const readEvent = (stored: unknown): AuditEvent =>
  eventSchema.parse(z.looseObject({ version: z.literal(1) }).parse(stored));

export function termChanges(before: Settings, after: Partial<Settings>): TermChange[] {
  const plain = (value: SettingValue) => (value instanceof Date ? value.toISOString() : value);
  return LOGGED_SETTINGS.flatMap((field) => {
    const from = plain(before[field]);
    const given = after[field];
    return given === undefined || plain(given) === from ? [] : [{ field, from, to: plain(given) }];
  });
}
