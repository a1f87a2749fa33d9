import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { db } from "@/lib/platform/database/client.ts";
import { makeCourse } from "../support/scene.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { signInAs, visit } from "./support/session.ts";

const LIST =
  "Nombre;Apellido(s);Dirección de correo;Horario\r\n=Prueba;Muñoz;uno@example.test;Mañana\r\nPrueba;Dos;sin correo;Tarde\r\n";

test("a roster is previewed, mapped and imported, and a student takes their seat", async ({
  page,
  site,
  browser,
}) => {
  const { instructor, course } = await makeCourse();
  await signInAs(page, site, instructor);
  await visit(page, `/courses/${course.id}/roster`);
  await page
    .getByLabel("Upload a file")
    .setInputFiles({ name: "lista.csv", mimeType: "text/csv", buffer: iconv.encode(LIST, "windows-1252") });
  await expect(page.getByText("Row 3: “sin correo” is not an email address.")).toBeVisible();
  await page.getByText("Columns: 3 of 4").click();
  await page.getByLabel("Horario").selectOption("section");
  await expect(page.getByRole("row", { name: "=Prueba Muñoz" })).toContainText("Mañana");
  await expectPresentable(page, "roster-preview");

  await page.getByRole("button", { name: "Import one person" }).click();
  await expect(page.getByText("Nothing was imported")).toBeVisible();
  await page.getByLabel("Leave out the bad row").check();
  await page.getByRole("button", { name: "Import one person" }).click();
  await expect(page.getByText("0 of 1 have joined")).toBeVisible();
  await expectPresentable(page, "roster");

  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download the personal links" }).click(),
  ]);
  const [name, , , , link] = readFileSync(await file.path(), "utf8")
    .split("\r\n")[1]
    .split(",");
  expect(name).toBe("'=Prueba Muñoz");

  const student = await (await browser.newContext({ locale: "en-GB" })).newPage();
  await visit(student, link);
  await expectPresentable(student, "invitation");
  await student.getByRole("link", { name: "Create an account" }).click();
  await student.getByLabel("Full name").fill("Test student");
  await student.getByLabel("Email").fill(`${randomUUID()}@example.test`);
  await student.getByLabel("Password").fill("correct horse");
  await student.getByRole("button", { name: "Create my account" }).click();
  await student.getByRole("button", { name: "Join", exact: true }).click();
  await expect(student).toHaveURL(new RegExp(course.id));

  await visit(page, `/courses/${course.id}/people`);
  await page.getByText("Test student", { exact: true }).click();
  await expect(page.getByText("On the roster: =Prueba Muñoz · uno@example.test")).toBeVisible();
  await expect(page.getByLabel("Section of Test student")).toHaveValue("Mañana");
  await expectPresentable(page, "people");
});

test("guesses and conflicts are asked about, and a stale preview is made again", async ({ page, site }) => {
  const { instructor, course } = await makeCourse();
  const seat = (name, externalId) => ({ courseId: course.id, name, externalId, section: "Lab 9" });
  await db().rosterSeat.createMany({ data: [seat("Prueba Uno", "1"), seat("Prueba Núñez", "2")] });
  await signInAs(page, site, instructor);
  await visit(page, `/courses/${course.id}/roster`);
  const list = 'Name,ID,Groups\nOtra Muñoz,1,"Group A, Lab 1"\nPrueba Núñez,2,"Group B, Lab 2"';
  await page
    .getByLabel("Upload a file")
    .setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer: iconv.encode(list, "macintosh") });
  await expect(page.getByText("It was read as Western European (Mac Roman)")).toBeVisible();
  await page.getByLabel("Sections come from").selectOption("Lab");
  const changed = page.getByRole("row", { name: "Changed Prueba Núñez" });
  await expect(changed).toContainText(/Lab 2\s*was Lab 9/);
  await page.getByLabel("What to do with row 2").selectOption("another");
  await expectPresentable(page, "roster-conflicts");

  await db().rosterSeat.updateMany({ where: { courseId: course.id }, data: { section: "Lab 7" } });
  await page.getByRole("button", { name: "Import 2 people" }).click();
  await expect(page.getByText("the roster has changed since this preview")).toBeVisible();
  await expect(changed).toContainText("was Lab 7");
  await page.getByRole("button", { name: "Import one person" }).click();
  await expect(page.getByText("Imported: 0 new, 1 changed.")).toBeVisible();
});
