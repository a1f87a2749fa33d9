import { roundPoints } from "../../browser/points.ts";
import type { SheetRow } from "../../formats/sheet-rows.ts";
import { say } from "../../language/catalogue.ts";
import type { Message } from "../../language/message.ts";
import type { RosterSeat } from "../../platform/database/generated/client.ts";
import type { Student } from "./class-grades.ts";

/* The gradebook as rows, for a person and for each system that imports it. */

export interface GradeTable {
  readonly columns: readonly { readonly title: string; readonly points: number }[];
  /** Some student's figure waits for a written answer to be marked. */
  readonly hasAwaiting: boolean;
  readonly text: (message: Message) => string;
}

export interface GradeCell {
  readonly earned: number | null;
  readonly awaiting?: boolean;
  readonly excused?: boolean;
}

export interface GradeLine extends Student {
  readonly seat: Pick<RosterSeat, "name" | "email" | "login" | "lmsId"> | undefined;
  /** One for each column. */
  readonly cells: readonly GradeCell[];
  readonly total: { readonly earned: number | null; readonly points: number };
}

export interface Layout {
  readonly head: readonly SheetRow[];
  readonly rowOf: (line: GradeLine) => SheetRow;
}

const twoPlaces = (value: number | null) => (value === null ? null : roundPoints(value));
const percentOf = (earned: number | null, points: number) =>
  earned === null || points === 0 ? null : twoPlaces((100 * earned) / points);

/** Other systems know a student as the roster does, whichever account took the seat. */
const nameOf = ({ seat, name }: GradeLine) =>
  seat && seat.name !== (seat.email ?? seat.login) ? seat.name : name;
const emailOf = ({ seat, email }: GradeLine) => seat?.email ?? email;

/** Importers find a column by its title. Square brackets, since Canvas reads "Quiz (2)" as its own assignment 2. */
function distinct(titles: readonly string[]): string[] {
  const used = new Set<string>();
  return titles.map((title) => {
    let free = title;
    for (let count = 2; used.has(free); count++) free = `${title} [${count}]`;
    used.add(free);
    return free;
  });
}

export function plainLayout({ columns, text }: GradeTable): Layout {
  const words = (...keys: ("name" | "email" | "id" | "section" | "total" | "outOf" | "percent")[]) =>
    keys.map((key) => text(say(`gradeFile.${key}`)));
  const titles = distinct([
    ...words("name", "email", "id", "section"),
    ...columns.map(({ title, points }) => text(say("gradeFile.column", { title, points }))),
    ...words("total", "outOf", "percent"),
  ]);
  const isAwaiting = text(say("written.awaiting"));
  const isExcused = text(say("gradebook.excused"));
  return {
    head: [titles],
    rowOf: (line) => [
      nameOf(line),
      emailOf(line),
      line.externalId,
      line.section,
      ...line.cells.map(({ earned, awaiting, excused }) =>
        excused ? isExcused : awaiting ? isAwaiting : twoPlaces(earned),
      ),
      twoPlaces(line.total.earned),
      line.total.points,
      percentOf(line.total.earned, line.total.points),
    ],
  };
}

/** Every row under the header must be a user. A new grade item there is out of 100, which the second column suits. */
export function moodleLayout({ columns, hasAwaiting, text }: GradeTable): Layout {
  // Moodle refuses words in a column of grades, and ignores a column that is not mapped.
  const awaitedBy = ({ cells }: GradeLine) =>
    columns.flatMap(({ title }, at) => (cells[at]?.awaiting ? [title] : [])).join("; ");
  const titles = distinct([
    ...(["moodleEmail", "moodleId", "name"] as const).map((key) => text(say(`gradeFile.${key}`))),
    ...columns.flatMap(({ title }) => [title, `${title} (%)`]),
    ...(hasAwaiting ? [text(say("written.awaiting"))] : []),
  ]);
  return {
    head: [titles],
    rowOf: (line) => [
      emailOf(line),
      line.externalId,
      nameOf(line),
      ...columns.flatMap(({ points }, at) => {
        const earned = line.cells[at]?.earned ?? null;
        return [twoPlaces(earned), percentOf(earned, points)];
      }),
      ...(hasAwaiting ? [awaitedBy(line) || null] : []),
    ],
  };
}

const CANVAS_IDENTITY = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"];
/** Canvas skips a column, or misreads a row, that has one of these anywhere in its name. */
const CANVAS_PHRASES = /(?:Current|Final|Override) (?:Score|Points|Grade)|Points Possible/g;

const plainToCanvas = (name: string) => name.replace(CANVAS_PHRASES, (phrase) => phrase.toLowerCase());

const CANVAS_EXCUSED = "EX";

/** Canvas reads these headers in English only. It finds a student by ID, then SIS ID, then login, then name. */
export function canvasLayout({ columns }: GradeTable): Layout {
  return {
    head: [
      distinct([...CANVAS_IDENTITY, ...columns.map(({ title }) => plainToCanvas(title))]),
      ["Points Possible", null, null, null, null, ...columns.map(({ points }) => points)],
    ],
    rowOf(line) {
      const { seat, externalId, section, cells } = line;
      const canvasId = seat?.lmsId ?? null;
      // A roster with no SIS ID lends Canvas's own number as the ID, and that may be someone else's SIS ID.
      const sisId = externalId === canvasId ? null : externalId;
      return [
        plainToCanvas(nameOf(line)),
        canvasId,
        sisId,
        seat?.login ?? emailOf(line),
        section,
        ...cells.map(({ earned, excused }) => (excused ? CANVAS_EXCUSED : twoPlaces(earned))),
      ];
    },
  };
}
