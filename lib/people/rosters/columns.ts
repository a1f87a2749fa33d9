import type { ColumnRole } from "../../browser/roster-columns.ts";
import { TOP_ROWS, type Rows } from "./grid.ts";
import { recognisedIn, rolesOfHeader } from "./headers.ts";

const hasEmail = ({ cells }: Rows[number]) => cells.some((cell) => cell.includes("@"));
const filled = ({ cells }: Rows[number]) => cells.filter(Boolean).length;

/** The row with most known headers. A single known word counts only at the top, or right above the first email. */
function headerIndex(rows: Rows): number {
  const counts = rows.slice(0, TOP_ROWS).map(({ cells }) => recognisedIn(cells));
  const best = Math.max(0, ...counts);
  if (best > 1) return counts.indexOf(best);
  const index = Math.max(0, rows.findIndex(hasEmail) - 1);
  const row = rows[index];
  const next = rows[index + 1];
  return row && counts[index] === 1 && !(filled(row) === 1 && next && filled(next) > 1) ? index : -1;
}

const mostly = (values: readonly string[], pattern: RegExp) =>
  values.filter((value) => pattern.test(value)).length * 2 >= values.length;

function roleOfContent(values: readonly string[]): ColumnRole {
  if (values.length === 0) return "ignored";
  if (mostly(values, /@/)) return "email";
  // A column that only counts the rows.
  if (values.every((value, index) => value.replace(/\.$/, "") === String(index + 1))) return "ignored";
  if (mostly(values, /^(?=.*\d{3})[\p{L}\d.-]{4,}$/u) && new Set(values).size * 2 > values.length)
    return "externalId";
  if (mostly(values, /^(\p{L}{0,3}[ -]?\d{1,3}\p{L}?|\p{Lu}|(group|grupo|section|secci[oó]n|lab)\b.*)$/iu))
    return "section";
  return mostly(values, /^\p{L}[\p{L}\p{M} .,'’-]+$/u) ? "name" : "ignored";
}

/** Gives the roles in `open` to the columns that have none yet, by what they hold. */
function completed(known: readonly ColumnRole[], body: Rows, open: readonly ColumnRole[]): ColumnRole[] {
  const guesses = known.map((role, column) =>
    role === "ignored" ? roleOfContent(body.flatMap(({ cells }) => cells[column] || [])) : undefined,
  );
  const names = guesses.flatMap((guess, column) => (guess === "name" ? [column] : []));
  // Two columns of words side by side are a first and a last name. Further ones could be anything.
  const isSplitName = names[1] === (names[0] ?? 0) + 1;
  return guesses.map((guess, column) => {
    if (!guess || !open.includes(guess)) return known[column] ?? "ignored";
    if (guess === "name" && isSplitName && names.indexOf(column) < 2)
      return column === names[0] ? "firstName" : "lastName";
    return guesses.indexOf(guess) === column ? guess : "ignored";
  });
}

/** Where the people begin, and what each column seems to hold. */
export function findColumns(rows: Rows) {
  const index = headerIndex(rows);
  const header = rows[index];
  // With no header, a lone cell above the first full row is a title.
  const start = header
    ? index + 1
    : Math.max(
        0,
        rows.findIndex((row) => filled(row) > 1 || hasEmail(row)),
      );
  const body = rows.slice(start);
  const width = (header ? [header, ...body] : body).reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1),
    0,
  );
  const named = rolesOfHeader(Array.from({ length: width }, (_, column) => header?.cells[column] ?? ""));
  const lacks = (...roles: ColumnRole[]) => !roles.some((role) => named.includes(role));
  const open: ColumnRole[] = header ? [] : ["externalId", "section"];
  if (lacks("email", "login", "lmsId")) open.push("email");
  if (lacks("name", "firstName", "lastName")) open.push("name");
  return { header, above: rows.slice(0, header ? index : start), body, roles: completed(named, body, open) };
}
