import * as z from "zod";
import { LEGACY_ENCODINGS } from "../../browser/encodings.ts";
import { COLUMN_ROLES, RESOLUTIONS } from "../../browser/roster-columns.ts";
import { say } from "../../language/catalogue.ts";
import type { Locale } from "../../language/locales.ts";
import { list } from "../../language/message.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { refuse } from "../../platform/refusal.ts";
import { revisionOf } from "../../platform/revision.ts";
import { offThread } from "../../platform/workers/off-thread.ts";
import type { RowNote } from "./people.ts";
import { planImport, resolved, type Entry, type Seat } from "./plan.ts";
import { readRoster } from "./read.ts";

/* All the work on an uploaded list, on a worker thread. The seats come, and the result goes, as JSON. */

export const uploadSchema = z.object({
  /** The file's bytes, in base 64. */
  data: z.string(),
  roles: z.array(z.enum(COLUMN_ROLES)).optional(),
  encoding: z.enum(LEGACY_ENCODINGS).optional(),
  series: z.string().optional(),
  leaveOutProblems: z.boolean().default(false),
  /** By row number. */
  resolutions: z.record(z.string(), z.enum(RESOLUTIONS)).default({}),
  /** Of the preview that was agreed to. */
  revision: z.string().optional(),
});

export type Upload = z.infer<typeof uploadSchema>;

async function readAndPlan({ data, roles, encoding, series }: Upload, seats: string) {
  const roster = await readRoster(Buffer.from(data, "base64"), roles, { encoding, series });
  return { roster, ...planImport(roster, JSON.parse(seats) as Seat[]) };
}

/** A row as the preview shows it, with what the roster has now. */
function shown({ row, person, seat, changes, status }: Entry) {
  const old = seat && {
    name: seat.name,
    email: seat.email,
    externalId: seat.externalId,
    section: seat.section,
    lmsId: seat.lmsId,
    login: seat.login,
  };
  return { ...person, row, status, old, changes, joined: status === "conflict" && Boolean(seat?.userId) };
}

/** Names all that a preview shows of the roster, so that a student's joining meanwhile does not spoil it. */
const revisionOfPlan = (entries: readonly Entry[]) => revisionOf(entries.map(shown));

async function previewOf(upload: Upload, seats: string, locale: Locale) {
  const { roster, entries, problems, absent } = await readAndPlan(upload, seats);
  const { columns, encoding, groups, skipped, otherSheets, guesses } = roster;
  const { text } = createSpeaker(locale);
  const worded = ({ row, reason }: RowNote) => text(say("rosterFile.row", { row, reason }));
  return {
    columns,
    encoding,
    groups,
    people: entries.map(shown),
    revision: revisionOfPlan(entries),
    problems: problems.map(worded),
    notes: [
      ...skipped.map(worded),
      ...(otherSheets.length > 0 ? [text(say("rosterFile.otherSheets", { names: list(otherSheets) }))] : []),
      ...(absent > 0 ? [text(say("roster.absent", { count: absent }))] : []),
    ],
    guesses: guesses.map(text),
  };
}

export type Preview = Awaited<ReturnType<typeof previewOf>>;

export async function previewUpload(upload: Upload, seats: string, locale: Locale): Promise<string> {
  return JSON.stringify(await previewOf(upload, seats, locale));
}

/** Gives a row of `RosterSeat` for each seat to change, and one without an id for each to add. */
export async function planUpload(upload: Upload, seats: string): Promise<string> {
  const { leaveOutProblems, resolutions, revision } = upload;
  const { entries, problems } = await readAndPlan(upload, seats);
  if (revision !== undefined && revision !== revisionOfPlan(entries))
    throw refuse("conflict", "roster.stale");
  if (problems.length > 0 && !leaveOutProblems)
    throw refuse("invalid", "roster.hasProblems", { count: problems.length });
  const open = entries.filter(({ row, status }) => status === "conflict" && !resolutions[row]);
  if (open.length > 0 && !leaveOutProblems)
    throw refuse("conflict", "roster.hasConflicts", { count: open.length });

  const rows = entries
    .map((entry) => resolved(entry, resolutions[entry.row]))
    .flatMap(({ status, person, seat, changes }) =>
      status === "new" ? [person] : seat && status === "changed" ? [{ ...seat, ...changes }] : [],
    );
  return JSON.stringify(rows);
}

export const previewUploadOffThread = offThread(import.meta.url, previewUpload);
export const planUploadOffThread = offThread(import.meta.url, planUpload);
