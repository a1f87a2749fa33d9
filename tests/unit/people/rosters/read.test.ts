import { execFileSync } from "node:child_process";
import ExcelJS from "exceljs";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readRoster } from "@/lib/people/rosters/read.ts";
import { refusalOf } from "../../../support/refusals.ts";

const read = (file, roles) => readRoster(Buffer.from(file), roles);
const shown = ({ people }) =>
  people.map(({ name, email, externalId, section }) => [name, email, externalId, section]);
const notes = (rows) => rows.map(({ row, reason }) => `${row} ${reason.key.split(".")[1]}`);

const ROWS = [
  ["Prueba Uno", "Muñoz", "uno@example.test", "00123", "A1"],
  ["Prueba Dos", "O'Neil", "dos@example.test", "04567", "B2"],
];
const PEOPLE = [
  ["Prueba Uno Muñoz", "uno@example.test", "00123", "A1"],
  ["Prueba Dos O'Neil", "dos@example.test", "04567", "B2"],
];
const SPANISH = ["Nombre", "Apellido(s)", "Dirección de correo", "Número de ID", "Grupos"];
const text = (header = SPANISH, delimiter = ",", end = "\n") =>
  [...(header ? [header] : []), ...ROWS].map((row) => row.join(delimiter)).join(end);

async function workbook(fill) {
  const book = new ExcelJS.Workbook();
  fill(book);
  return book.xlsx.writeBuffer();
}

test.each([
  ["Moodle's Spanish headers", text()],
  ["English headers", text(["First name", "Last name", "Email address", "ID number", "Groups"])],
  [
    "capitals without accents",
    text(["NOMBRE", "APELLIDOS", "CORREO ELECTRONICO", "NUMERO DE ID", "SECCION"]),
  ],
  ["Moodle's upload names", text(["firstname", "lastname", "email", "idnumber", "group1"])],
  ["semicolons and CRLF", text(SPANISH, ";", "\r\n")],
  ["tabs and CR", text(SPANISH, "\t", "\r")],
  ["a declared separator", `sep=|\r\n${text(SPANISH, "|")}`],
  ["spaces round cells", text(SPANISH, " , ")],
  ["a byte-order mark", `\ufeff${text()}`],
  ["UTF-16", iconv.encode(text(SPANISH, "\t"), "utf-16le", { addBOM: true })],
  ["Windows-1252", iconv.encode(text(SPANISH, ";"), "windows-1252")],
  ["a title and empty rows", `Estudiantes\nGrupo:;todos, 2027\n;;;;\n${text(SPANISH, ";", "\n\n")}\n;;;;\n`],
  ["no header", text(null)],
  ["a title and no header", `Bases de datos\n${text(null, ";")}`],
  ["ids wrapped as formulas", text().replace(/(0\d+)/g, '"=""$1"""')],
  ["capitals and mailto in emails", text().replace("uno@", "mailto:UNO@")],
])("%s read the same", async (_form, file) => {
  const roster = await read(file);
  expect([shown(roster), roster.problems]).toEqual([PEOPLE, []]);
});

test("a workbook gives what its cells show, from the sheet with the list", async () => {
  const file = await workbook((book) => {
    book.addWorksheet("Notes").addRow(["Read me"]);
    const sheet = book.addWorksheet("Class");
    sheet.addRows([["Class list"], [], SPANISH, ...ROWS]);
    sheet.mergeCells("A1:E1");
    sheet.getCell("B4").value = { richText: [{ text: "Mu" }, { text: "ñoz" }] };
    sheet.getCell("C4").value = { text: "uno@example.test", hyperlink: "mailto:uno@example.test" };
    Object.assign(sheet.getCell("D4"), { value: 123, numFmt: "00000" });
    sheet.getCell("E5").value = { formula: '"B"&2', result: "B2" };
  });
  const roster = await read(file);
  expect([shown(roster), roster.problems, roster.otherSheets]).toEqual([PEOPLE, [], ["Notes"]]);
});

test.each([
  '"Uno, Prueba" <uno@example.test>, Prueba Dos <dos@example.test>; tres@example.test',
  "Uno, Prueba <uno@example.test>\nPrueba Dos <dos@example.test>,\ntres@example.test\n",
])("pasted recipients are read: %j", async (pasted) => {
  expect(shown(await read(pasted)).map((person) => person.slice(0, 2))).toEqual([
    ["Uno, Prueba", "uno@example.test"],
    ["Prueba Dos", "dos@example.test"],
    ["tres@example.test", "tres@example.test"],
  ]);
});

test("a Canvas gradebook keeps its ids and loses its rows that are not people", async () => {
  const roster = await read(
    [
      "Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (77),Current Score",
      ",,,,,Manual Posting,",
      "    Points Possible,,,,,10.00,(read only)",
      '"Uno, Prueba",501,00123,uno@example.test,Section A,9.00,90',
      '"Dos, Prueba",502,,pdos,Section B,,',
      '"Student, Test",599,,0123456789abcdef,Section A,,',
    ].join("\n"),
  );
  expect(roster.people).toMatchObject([
    {
      name: "Uno, Prueba",
      email: "uno@example.test",
      externalId: "00123",
      lmsId: "501",
      section: "Section A",
    },
    { name: "Dos, Prueba", email: null, externalId: "502", lmsId: "502", login: "pdos" },
  ]);
  expect([notes(roster.skipped), roster.problems]).toEqual([
    ["2 canvasRow", "3 canvasRow", "6 testStudent"],
    [],
  ]);
});

test("each bad row is reported with its number and cause, and the rest are read", async () => {
  const roster = await read(
    [
      "Name,Email,ID",
      "Uno,uno@example.test,1",
      "",
      "Dos,dos.example.test,2",
      "Tres,,3",
      "Uno again,UNO@example.test,4",
      "Cinco, Prueba,cinco@example.test,5",
      "Seis,seis@example.test,1.23457E+11",
      "MuÃ±oz,siete@example.test,7",
    ].join("\n"),
  );
  expect(shown(roster)).toEqual([["Uno", "uno@example.test", "1", null]]);
  expect(notes(roster.problems)).toEqual([
    "4 badEmail",
    "5 noEmail",
    "6 repeated",
    "7 extraCells",
    "8 roundedId",
    "9 garbled",
  ]);
});

test("columns can be given their roles by hand", async () => {
  const roster = await read("Email,Kurs,Wer\nuno@example.test,Montag,Prueba Uno", [
    "email",
    "section",
    "name",
  ]);
  expect(shown(roster)).toEqual([["Prueba Uno", "uno@example.test", null, "Montag"]]);
});

test.each([
  ["empty", "\n \n"],
  ["empty", "Name,Email\n"],
  ["openQuote", 'Name,Email\n"Uno,uno@example.test\nDos,dos@example.test'],
  ["otherFormat", Buffer.from("d0cf11e0a1b11ae100000000", "hex")],
  ["otherFormat", zipSync({ "content.xml": Buffer.from("<office/>") })],
  ["unzipsTooLarge", zipSync({ "xl/sharedStrings.xml": Buffer.alloc(11e6) }, { level: 1 })],
  ["tooLarge", "x".repeat(2_000_001)],
  ["tooMany", "uno@example.test\n".repeat(5001)],
])("a file is refused as %s", async (reason, file) => {
  expect(await refusalOf(read(file))).toBe(`rosterFile.${reason}`);
});

test("the command line uses the same reader", () => {
  const output = execFileSync(process.execPath, ["bin/interleave.js", "roster", "check", "-", "--json"], {
    input: `${text()}\nTres,,tres,,`,
  });
  expect(JSON.parse(output)).toMatchObject({
    people: PEOPLE.map(([name, email, externalId, section]) => ({ name, email, externalId, section })),
    problems: [{ row: 4, code: "badEmail", message: "“tres” is not an email address." }],
  });
});
