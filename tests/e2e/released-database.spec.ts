import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { release } from "../releases/fixtures.ts";
import { INSTRUCTOR } from "../releases/reading.ts";
import { interleave } from "./support/process.ts";
import { startServer } from "./support/server.ts";

/* Rows of the first release's dump. Only staff pages are read, whose marks do not depend on today's date. */
const COURSE = "01a299aa-6756-76cd-904f-4a022bc17d79";
const STUDENT = "01a299aa-6767-760d-837d-8f68cb8ee8f2";
const HOMEWORK = "01a299aa-67e9-727e-b861-5956c6b0388c";

let folder;
let server;

test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "interleave-test-"));
  const settings = { INTERLEAVE_DATA: folder };
  const [status, output] = await interleave(["restore", release("0.1.0").path("database.backup")], settings);
  expect(status, output).toBe(0);
  server = await startServer(settings);
});

test.afterAll(async () => {
  await server?.stop();
  rmSync(folder, { recursive: true });
});

test("the site serves a graded assignment from the first release's database", async ({ page }) => {
  await page.goto(`${server.url}/courses/${COURSE}/grades`);
  await page.getByLabel("Email").fill(INSTRUCTOR.email);
  await page.getByLabel("Password").fill(INSTRUCTOR.password);
  await page.getByRole("button", { name: "Sign in", exact: true }).click();

  const grades = page.locator(`td a[href$="/students/${STUDENT}"]`);
  await expect(grades).toHaveText(["3.57", "0", "220", "220", "220"]);

  await page.locator(`a[href="/assignments/${HOMEWORK}/students/${STUDENT}"]`).click();
  await expect(page.getByText("3.57 of 10 points")).toBeVisible();
  await expect(page.getByRole("link", { name: "Try 1" })).toContainText("36%");
  await expect(page.locator('[data-part="graph"]').getByText("71%", { exact: true })).toBeVisible();
  await expect(page.locator('[data-part="verdict"]').getByText("0%", { exact: true })).toBeVisible();
  await expect(page.locator('a[href="/learn/serializability#reads-conflict"]')).toBeVisible();
});
