import { startAttempt } from "@/lib/coursework/attempts/start.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { db } from "@/lib/platform/database/client.ts";
import { lmsMember, startLms } from "../support/lms.ts";
import { makeAssignment, makeCourse, makePerson, problemsOf } from "../support/scene.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { signInAs, visit } from "./support/session.ts";

const press = (page, name) => page.getByRole("main").getByRole("button", { name, exact: true }).click();

test("from registering an LMS to a grade in its gradebook", async ({ page, context, site }) => {
  // The LMS is at 127.0.0.1 and the site at localhost, so they are two sites to the browser.
  const lms = await startLms(async () => (await fetch(`${site.url}/api/lti/keys`)).json(), site.url);
  const teaching = await makeCourse();
  const { instructor, course } = teaching;
  const assignment = await makeAssignment(teaching);
  const teacher = lmsMember(lms, "Instructor 1", "Instructor");
  const [student] = [1, 2, 3].map((n) => lmsMember(lms, `Student ${n}`));
  const frame = page.frameLocator("iframe");
  async function openFromFrame(query) {
    await page.goto(`${lms.url}/course?${new URLSearchParams(query)}`);
    const opened = page.waitForEvent("popup");
    await frame.getByRole("link", { name: "Open in a new window" }).click();
    await expect(frame.getByRole("button")).toHaveCount(0);
    return opened;
  }

  try {
    await test.step("the administrator registers it", async () => {
      await signInAs(page, site, await makePerson({ isAdministrator: true }));
      const response = await visit(page, "/admin/lms");
      expect(response.headers()["content-security-policy"]).toContain("frame-ancestors 'none'");
      for (const [name, value] of Object.entries(lms.registration))
        await page.locator(`[name=${name}]`).last().fill(value);
      await press(page, "Register");
      await expect(page.getByRole("status")).toContainText("Test LMS is registered.");
      await expectPresentable(page, "lms-admin");
    });

    await test.step("the instructor ties the course and chooses an assignment, in a window of its own", async () => {
      await signInAs(page, site, instructor);
      const window = await openFromFrame({ user: teacher.user_id });
      if (process.env.SCREENSHOTS)
        await page.screenshot({ path: `${process.env.SCREENSHOTS}/lms-frame.png` });
      await press(window, "Connect to this account");
      await expect(window.getByRole("heading", { name: "Connect your course" })).toBeVisible();
      await expectPresentable(window, "lms-course");
      await press(window, "Choose Databases");
      await expect(window.getByRole("heading", { name: "Choose an assignment" })).toBeVisible();
      await expectPresentable(window, "lms-assignment");
      await window.getByRole("link", { name: "Choose Homework" }).click();
      await expect(frame.getByText("Link added")).toBeVisible();
      await expect.poll(() => window.isClosed()).toBe(true);
    });

    await test.step("a student opens it, and later goes straight in", async () => {
      await context.clearCookies();
      const window = await openFromFrame({ user: student.user_id, link: "0" });
      await press(window, "I am new here");
      await expect(window).toHaveURL(`${site.url}/assignments/${assignment.id}`);
      await context.clearCookies();
      await page.goto(`${lms.url}/login?user=${student.user_id}&link=0`);
      await expect(page).toHaveURL(`${site.url}/assignments/${assignment.id}`);
    });

    await test.step("a browser without the state cookie is not let in", async () => {
      await context.clearCookies();
      lms.fail = async ({ path }) => (path === "/auth" ? context.clearCookies() : undefined);
      await page.goto(`${lms.url}/login?user=${student.user_id}&link=0`);
      await expect(page.getByRole("main")).toContainText("This browser did not start this launch");
      expect(await context.cookies()).toEqual([]);
    });

    await test.step("the grade waits out an outage, and the instructor sees how it stands", async () => {
      lms.fail = ({ path }) => path.endsWith("/scores") && 503;
      const person = await db().user.findUniqueOrThrow({ where: { email: student.email } });
      await startAttempt(person, assignment.id);
      const [{ id, solution }] = await problemsOf(person, assignment);
      await submitAnswer(person, id, { answer: solution });

      await signInAs(page, site, instructor);
      await visit(page, `/courses/${course.id}/lms`);
      await press(page, "Send now");
      await press(page, "Sync the roster");
      await expect(page.getByText("The LMS lists 3 students.")).toBeVisible();
      await expect
        .poll(() => db().ltiLink.count({ where: { assignmentId: assignment.id, problem: { not: null } } }))
        .toBe(1);
      await visit(page, page.url());
      await expect(page.getByText("The LMS is not taking grades (HTTP 503")).toBeVisible();
      await page.getByText("Each student").click();
      await expectPresentable(page, "lms-grades");

      lms.fail = () => {};
      await press(page, "Send now");
      await expect.poll(() => lms.gradeOf(student)).toBe(10);
      await page.reload();
      await expect(page.getByText("Sent: 1")).toBeVisible();
    });
  } finally {
    lms.stop();
  }
});
