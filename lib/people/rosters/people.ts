import type { ColumnRole } from "../../browser/roster-columns.ts";
import { excerpt } from "../../engine/errors.ts";
import { say } from "../../language/catalogue.ts";
import type { Message } from "../../language/message.ts";
import { emailSchema } from "../accounts/email.ts";
import type { Rows } from "./grid.ts";
import { plainWords } from "./headers.ts";

export interface Person {
  readonly name: string;
  readonly email: string | null;
  readonly externalId: string | null;
  readonly section: string | null;
  readonly lmsId: string | null;
  readonly login: string | null;
}

export interface RowNote {
  readonly row: number;
  readonly reason: Message;
}

const LONGEST = { name: 100, other: 200 };
const POINTS_ROW = /^(points possible|puntos posibles)?$/;
const TEST_STUDENT =
  /^(student test|test student|estudiante de prueba|(de )?prueba estudiante( de)?|alumno de prueba)$/;
/** What accented letters turn into when a file is saved in one encoding and read in another. */
const GARBLED = /\ufffd|[ÃÂ][\u00a1-\u00bf‘“‰]|\p{L}[‡‚¢£¤¥—†„¡]\p{L}|\p{Ll}(Ž|[¢‚‡]( |$))/u;

/** `Name <email>` and `mailto:email` are the email too. */
const bareEmail = (text: string) => (/<([^<>]*)>$/.exec(text)?.[1] ?? text).replace(/^mailto:/i, "").trim();
const validEmail = (text: string) => emailSchema.safeParse(bareEmail(text)).data ?? null;

type Reading = { person: Person } | { problem: Message } | { skipped: Message };

function readRow(cells: readonly string[], roles: readonly ColumnRole[], width: number): Reading {
  const of = (role: ColumnRole) => cells.filter((cell, column) => cell && roles[column] === role).join(" ");
  const typedEmail = of("email");
  const externalId = of("externalId");
  const lmsId = of("lmsId");
  const login = of("login");
  const section = of("section");
  const typedName = of("name") || [of("firstName"), of("lastName")].filter(Boolean).join(" ");

  if (roles.includes("lmsId") && !externalId) {
    if (!lmsId && !login && POINTS_ROW.test(plainWords(typedName)))
      return { skipped: say("rosterFile.canvasRow") };
    if (TEST_STUDENT.test(plainWords(typedName))) return { skipped: say("rosterFile.testStudent") };
  }
  if (cells.findLastIndex(Boolean) >= width) return { problem: say("rosterFile.extraCells") };
  const email = typedEmail ? validEmail(typedEmail) : validEmail(login);
  if (typedEmail && !email) return { problem: say("rosterFile.badEmail", { text: excerpt(typedEmail) }) };
  if (roles.includes("email") && !email) return { problem: say("rosterFile.noEmail") };
  if (/^\d([.,]\d+)?e\+\d+$/i.test(externalId))
    return { problem: say("rosterFile.roundedId", { text: excerpt(externalId) }) };
  const name = typedName || /^"?([^<>"]+?)"? ?</.exec(typedEmail)?.[1] || email || login;
  if (!name) return { problem: say("rosterFile.noName") };
  if (GARBLED.test(name)) return { problem: say("rosterFile.garbled", { text: excerpt(name) }) };
  if (
    name.length > LONGEST.name ||
    [externalId, lmsId, login, section].some(({ length }) => length > LONGEST.other)
  ) {
    return { problem: say("rosterFile.tooLong", LONGEST) };
  }
  return {
    person: {
      name,
      email,
      externalId: externalId || lmsId || null,
      section: section || null,
      lmsId: lmsId || null,
      login: login || null,
    },
  };
}

/** What tells one person from another, surest first. A name does only where there is nothing else. */
export function keysOf(person: Person): string[] {
  const keys = (["lmsId", "externalId", "email", "login"] as const).flatMap((field) =>
    person[field] ? [`${field} ${person[field]}`] : [],
  );
  return keys.length > 0 ? keys : [`name ${person.name}`];
}

/** Every row becomes a person, a problem, or a note on why it is no person. `width` is the header's. */
export function readPeople(body: Rows, roles: readonly ColumnRole[], width = Infinity) {
  const people: (Person & { readonly row: number })[] = [];
  const problems: RowNote[] = [];
  const skipped: RowNote[] = [];
  const firstRows = new Map<string, number>();
  for (const { number: row, cells } of body) {
    const reading = readRow(cells, roles, width);
    if ("problem" in reading) problems.push({ row, reason: reading.problem });
    else if ("skipped" in reading) skipped.push({ row, reason: reading.skipped });
    else {
      const keys = keysOf(reading.person);
      const earlier = keys.map((key) => firstRows.get(key)).find(Boolean);
      if (earlier) problems.push({ row, reason: say("rosterFile.repeated", { earlier }) });
      else {
        for (const key of keys) firstRows.set(key, row);
        people.push({ ...reading.person, row });
      }
    }
  }
  return { people, problems, skipped };
}
