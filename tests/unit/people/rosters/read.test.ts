import { execFileSync } from "node:child_process";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readXlsx } from "@/lib/formats/xlsx.ts";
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

const inline = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
const rowOf = (cells) =>
  `<row>${cells.map((cell) => (cell.startsWith("<") ? cell : inline(cell))).join("")}</row>`;

/** Sheets are `[attributes, xml]`. Style 1 shows five digits and style 2 a date; shared string 0 is in two runs. */
function workbook(...sheets) {
  const links = (targets) =>
    `<Relationships>${targets.map(([type, target], at) => `<Relationship Id="r${at}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`).join("")}</Relationships>`;
  const parts = {
    "_rels/.rels": links([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook><sheets>${sheets.map(([attributes], at) => `<sheet ${attributes} sheetId="${at + 1}" r:id="r${at}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links([
      ...sheets.map((_, at) => ["worksheet", `worksheets/${at}.xml`]),
      ["styles", "styles.xml"],
      ["sharedStrings", "sharedStrings.xml"],
    ]),
    "xl/styles.xml":
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    "xl/sharedStrings.xml": "<sst><si><r><t>Mu</t></r><r><t>ñoz</t></r></si></sst>",
    ...Object.fromEntries(
      sheets.map(([, xml], at) => [`xl/worksheets/${at}.xml`, `<worksheet>${xml}</worksheet>`]),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml)])));
}

const sheetData = (...rows) => `<sheetData>${rows.map(rowOf).join("")}</sheetData>`;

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
  const first = ROWS[0].with(1, '<c t="s"><v>0</v></c>').with(3, '<c s="1"><v>123</v></c>');
  const second = ROWS[1].with(4, '<c t="str"><f t="array" ref="E5:XFD999999">"B"&amp;2</f><v>B2</v></c>');
  const ranges =
    '<mergeCells><mergeCell ref="A1:E1"/></mergeCells><hyperlinks><hyperlink ref="C4" r:id="gone"/></hyperlinks>';
  const file = workbook(
    ['name="Old" state="hidden"', sheetData(["Email"], ["old@example.test"])],
    ['name="Notes"', sheetData(["Read me"])],
    ['name="Class"', sheetData(["Class list"], [], SPANISH, first, second) + ranges],
  );
  const roster = await read(file);
  expect([shown(roster), roster.problems, roster.otherSheets]).toEqual([PEOPLE, [], ["Notes"]]);
});

test("a workbook's cells keep their places, with or without a prefix, and a date is shown as one", async () => {
  const row =
    '<x:row r="7"><x:c r="B7" s="2"><x:v>43864</x:v></x:c><x:c s="1"/><x:c><x:v>1.5</x:v></x:c></x:row>';
  expect(await readXlsx(workbook(['name="A"', `<x:sheetData>${row}</x:sheetData>`]))).toEqual([
    { name: "A", rows: [{ number: 7, cells: ["", "2020-02-03", "", "1.5"] }] },
  ]);
});

test("a sheet that is read in pieces loses no row", async () => {
  const rows = Array.from({ length: 700 }, (_, n) => [`${n}`.padEnd(2000, "x")]);
  const [sheet] = await readXlsx(workbook(['name="A"', sheetData(...rows)]));
  expect(sheet.rows).toEqual(rows.map((cells, at) => ({ number: at + 1, cells })));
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
