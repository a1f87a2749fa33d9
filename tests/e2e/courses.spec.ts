import { db } from "@/lib/platform/database/client.ts";
import { hashPassword } from "@/lib/people/accounts/passwords.ts";
import { setMemberRole } from "../support/members.ts";
import { enrol, makeCourse, makePerson } from "../support/scene.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { signInAs, visit } from "./support/session.ts";

const press = (within, name) => within.getByRole("button", { name, exact: true }).click();
const STALE = "This was changed after you opened the page";

test("a stale form is refused with its typing kept, in another tab and after Back", async ({
  page,
  site,
}) => {
  const { instructor, course } = await makeCourse();
  const student = await enrol(course);
  const stored = () => db().course.findUniqueOrThrow({ where: { id: course.id } });
  const main = page.getByRole("main");
  const title = page.getByLabel("Course title");
  await signInAs(page, site, instructor);

  await test.step("saves in a row send only what changed", async () => {
    await visit(page, `/courses/${course.id}/settings`);
    await page.getByText("Change single rules").click();
    await page.getByRole("combobox", { name: "Thomas" }).selectOption("true");
    await page.getByLabel("Students may use the playground").uncheck();
    const busyWhenSaved = main.evaluate(
      (within) =>
        new Promise((resolve) => {
          const look = () => {
            const form = within.querySelector("form [role=status]")?.closest("form");
            if (form) resolve(form.getAttribute("aria-busy"));
          };
          new MutationObserver(look).observe(within, { childList: true, subtree: true });
        }),
    );
    await press(main, "Save");
    expect(await busyWhenSaved, "a form that says it has saved takes the next press").toBe("false");
    await expect(main.getByRole("button", { name: "Save" })).toBeFocused();
    await title.fill("Second");
    const sent = page.waitForRequest((request) => request.method() === "POST");
    await press(main, "Save");
    expect((await sent).postData()).not.toMatch(/timeZone|playground"|rule\./);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("Second");
    expect(await stored()).toMatchObject({ playground: false, ruleChanges: { thomas: true } });
  });

  await test.step("after Back", async () => {
    await main.getByRole("link", { name: "People" }).click();
    await expect(page.getByLabel("Who can join")).toBeVisible();
    await db().course.update({ where: { id: course.id }, data: { timeZone: "Europe/Madrid" } });
    await page.goBack();
    await title.fill("Third");
    await press(main, "Save");
    await expect(main.getByRole("alert")).toContainText(STALE);
    await expect(title).toHaveValue("Third");
    expect((await stored()).title).toBe("Second");
    await press(main, "Save only the fields I changed");
    await expect(page.getByLabel("Time zone")).toHaveValue("Europe/Madrid");
    expect(await stored()).toMatchObject({ title: "Third", timeZone: "Europe/Madrid", playground: false });
  });

  await test.step("a row with typing in it keeps its revision while the page is refreshed around it", async () => {
    await visit(page, `/courses/${course.id}/people`);
    const row = main.getByRole("listitem").filter({ hasText: student.email });
    await row.getByText(student.email).click();
    await row.getByRole("textbox").fill("B");
    await setMemberRole(instructor, course.id, student.id, "removed");
    await page.getByLabel("Who can join").selectOption("closed");
    await press(main, "Apply");
    await expect(main).toContainText("Joining is closed");
    await press(row, "Save");
    await expect(row.getByRole("alert")).toContainText(STALE);
    await expect(row.getByRole("textbox")).toHaveValue("B");
    await expectPresentable(page, "people-stale");
    await press(row, "Drop my changes and show the latest");
    await expect(row.getByRole("combobox")).toHaveValue("removed");
    await expect(row.getByRole("textbox")).toHaveValue("");
  });
});

test("a course admits only its roster, gets a new instructor, and is archived and deleted", async ({
  page,
  site,
}) => {
  const { instructor, course } = await makeCourse();
  await enrol(course);
  await db().rosterSeat.create({ data: { courseId: course.id, name: "Student 1" } });
  const main = page.getByRole("main");

  await signInAs(page, site, instructor);
  await visit(page, `/courses/${course.id}/roster`);
  await expectPresentable(page, "roster-offer");
  await press(main, "Admit only the roster");
  await expect(main).toContainText("The code is off.");

  const successor = await makePerson({
    isAdministrator: true,
    passwordHash: await hashPassword("a password"),
  });
  await signInAs(page, site, successor);
  await visit(page, `/join/${course.joinCode}`);
  await expect(main).toContainText("admits only the people on its roster");

  const email = `new.${successor.email}`;
  await visit(page, "/account");
  await page.getByRole("textbox", { name: "Email" }).fill(email);
  await page.getByLabel("Your password").fill("a password");
  await press(main, "Change email");
  await expect(main.getByRole("status")).toContainText("The email is changed");
  await expect(page.getByLabel("Your password")).toHaveValue("");
  await expectPresentable(page, "account-email");

  await visit(page, `/admin/people/${instructor.id}`);
  await expectPresentable(page, "sole-instructor");
  await visit(page, `/admin/courses?search=${instructor.email}`);
  await main.locator("summary").click();
  await page.getByLabel("Email of a new instructor").fill(email);
  await press(main, "Appoint an instructor");
  await expect(main.getByRole("status")).toContainText("is now an instructor");
  await expectPresentable(page, "admin-courses");

  await visit(page, `/courses/${course.id}/settings`);
  await press(main, "Archive the course");
  await expect(main.getByRole("button", { name: "Restore the course" })).toBeVisible();
  await expectPresentable(page, "course-archived");
  await page.getByLabel("to confirm").fill("Databases");
  await press(main, "Delete the course");
  await expect(page).toHaveURL(`${site.url}/`);
  expect(await db().course.count({ where: { id: course.id } })).toBe(0);
});
