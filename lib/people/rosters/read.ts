import type { ColumnRole } from "../../browser/roster-columns.ts";
import { say } from "../../language/catalogue.ts";
import { refuse } from "../../platform/refusal.ts";
import { findColumns } from "./columns.ts";
import { readSheets } from "./grid.ts";
import { isRepeatable } from "./headers.ts";
import { readPeople } from "./people.ts";

export const MOST_PEOPLE = 5000;
const SAMPLES = 2;

/** Reads a class list from a file or pasted text. `chosen` replaces the columns' roles, which are otherwise worked out. */
export async function readRoster(bytes: Buffer, chosen?: readonly ColumnRole[]) {
  const sheets = (await readSheets(bytes)).filter(({ rows }) => rows.length > 0);
  if (sheets.some(({ rows }) => rows.length > MOST_PEOPLE))
    throw refuse("too-large", "rosterFile.tooMany", { rows: MOST_PEOPLE });
  const candidates = sheets.map(({ name, rows }) => ({ name, ...findColumns(rows) }));
  const identifies = (roles: readonly ColumnRole[]) =>
    roles.some((role) => role === "email" || role === "externalId" || role === "login");
  const sheet = candidates.find(({ roles }) => identifies(roles)) ?? candidates[0];
  if (!sheet || sheet.body.length === 0) throw refuse("invalid", "rosterFile.empty");

  const { header, above, body } = sheet;
  const roles = sheet.roles.map((role, column) => chosen?.[column] ?? role);
  const twice = roles.find((role, column) => !isRepeatable(role) && roles.indexOf(role) !== column);
  if (twice) throw refuse("invalid", "rosterFile.roleTwice", { role: say(`rosterForm.role-${twice}`) });
  const { people, problems, skipped } = readPeople(body, roles, header?.cells.length);
  return {
    columns: roles.map((role, column) => ({
      role,
      header: header?.cells[column] ?? "",
      samples: body.flatMap(({ cells }) => cells[column] || []).slice(0, SAMPLES),
    })),
    people,
    problems,
    skipped: [...above.map(({ number }) => ({ row: number, reason: say("rosterFile.title") })), ...skipped],
    otherSheets: candidates.filter((other) => other !== sheet).map(({ name }) => name),
  };
}

export type Roster = Awaited<ReturnType<typeof readRoster>>;
