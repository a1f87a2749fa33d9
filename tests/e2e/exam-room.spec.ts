import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { db } from "@/lib/platform/database/client.ts";
import { enrol, makeAssignment, makeCourse, problemsOf } from "../support/scene.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { lookAgain, signInAs, visit } from "./support/session.ts";

const expectSave = (page, status) => expect(page.locator("[data-save]")).toHaveAttribute("data-save", status);
const verdict = (page, value) => page.locator(`[data-part="verdict"] input[value="${value}"]`);
const press = (page, name) => page.getByRole("button", { name }).click();

async function browserOf(browser, site, person, path) {
  const page = await (await browser.newContext({ baseURL: site.url, locale: "en-GB" })).newPage();
  page.on("dialog", (dialog) => dialog.accept());
  await signInAs(page, site, person);
  await visit(page, path);
  return page;
}

test("a guarded exam: its code, a correction, a move to another device, and a spell off the network", async ({
  site,
  browser,
}) => {
  test.slow();
  const teaching = await makeCourse();
  const guards = { needsStartCode: true, networks: "127.0.0.0/8\n::1" };
  const exam = await makeAssignment(teaching, {
    title: "Midterm",
    mode: "exam",
    limitMinutes: 30,
    ...guards,
  });
  const homework = await makeAssignment(teaching);
  const student = await enrol(teaching.course);
  await enrol(teaching.course, "student", { name: "Other student" });
  await startAttempt(student, homework.id);
  const home = `/assignments/${exam.id}`;

  const staff = await browserOf(browser, site, teaching.instructor, `${home}/edit`);
  await press(staff, "Dates and policy");
  await expect(staff.getByText(/The server sees your address as (127\.0\.0\.1|::1)\./)).toBeVisible();
  await expectPresentable(staff, "room-editor");
  await visit(staff, `${home}/live`);
  await staff.getByText("Show the start code").click();
  const code = await staff.locator("[data-start-code]").innerText();

  const laptop = await browserOf(browser, site, student, home);
  await laptop.getByLabel("Start code").fill("1");
  await press(laptop, "Start the exam");
  await expect(laptop.getByText("That is not the start code.")).toBeVisible();
  await expectPresentable(laptop, "room-code");
  await laptop.getByLabel("Start code").fill(code);
  await press(laptop, "Start the exam");
  await verdict(laptop, "yes").press("Space");
  await expectSave(laptop, "saved");

  await staff.getByText("Send a correction").click();
  await staff.getByLabel("It is about").selectOption({ index: 1 });
  await staff.getByRole("textbox", { name: "Correction" }).fill("Every transaction <b>commits</b>.");
  await press(staff, "Send");
  await expect(staff.getByText("Sent. Open exams")).toBeVisible();
  await lookAgain(laptop);
  const corrected = "Question 1: Every transaction <b>commits</b>.";
  await expect(laptop.getByRole("main").locator("[aria-live=assertive]")).toContainText(corrected);
  await expectPresentable(laptop, "room-correction");
  await press(laptop, "I have read it");
  await expect(laptop.getByRole("region", { name: "Corrections" })).toContainText(corrected);

  const spare = await browserOf(browser, site, student, `/assignments/${homework.id}/questions/1`);
  await expect(spare.getByText("This is closed while you are sitting an exam.")).toBeVisible();
  await visit(spare, `${home}/exam`);
  const [, tag] = /to device (\w{4})/.exec(await spare.getByRole("main").innerText());
  await expectPresentable(spare, "room-second-device");
  await lookAgain(staff);
  const row = staff.getByRole("row").nth(1);
  await expect(row).toContainText(/Test student.*Second device blocked/);
  await press(row, "Devices and network");
  await expectPresentable(staff, "room-live");
  await press(staff, `Move to ${tag}`);
  await expect(verdict(spare, "yes")).toBeChecked();
  await lookAgain(laptop);
  await expect(laptop.getByText("Your exam is open on another device")).toBeVisible();

  await db().assignment.update({ where: { id: exam.id }, data: { networks: "192.0.2.0/24" } });
  await spare.setExtraHTTPHeaders({ "x-forwarded-for": "192.0.2.1", "x-interleave-client": "192.0.2.1" });
  await verdict(spare, "no").press("Space");
  await expectSave(spare, "refused");
  await expect(spare.getByText("what you type here stays in this browser")).toBeVisible();
  await expectPresentable(spare, "room-off-network");
  await press(staff, "Allow any network");
  await expectSave(spare, "saved");
  const [{ id: variantId }] = await problemsOf(student, exam);
  expect((await db().draft.findUnique({ where: { variantId } })).answer).toEqual({ verdict: "no" });

  await press(spare, /^Finish$/);
  await press(spare, "Hand in the exam");
  await expect(spare.getByText("Your exam is handed in")).toBeVisible();
  await visit(laptop, `${home}/questions/1`);
  await expect(laptop.getByRole("region", { name: "Corrections" })).toContainText(corrected);

  await staff.getByRole("searchbox").fill("other");
  await staff.getByRole("searchbox").press("Enter");
  await expect(staff.getByRole("row", { name: "Test student" })).toHaveCount(0);
  for (const page of [staff, laptop, spare]) await page.context().close();
});
