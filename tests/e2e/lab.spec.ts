import { db } from "@/lib/platform/database/client.ts";
import { enrol, makeCourse, makePerson } from "../support/scene.ts";
import { expect, test } from "./support/fixtures.ts";
import { expectPresentable } from "./support/looks.ts";
import { signInAs, visit } from "./support/session.ts";

test("a workload is compared, and the thesis's figures stand beside the simulated ones", async ({
  page,
  site,
}) => {
  await signInAs(page, site, await makePerson());
  await visit(page, "/playground");
  await page.getByRole("link", { name: "Protocol lab" }).click();
  await page.getByLabel("Items").fill("3");
  await page.getByLabel("Validation").uncheck();
  await page.getByRole("button", { name: "Compare" }).press("Enter");
  await expect(page.getByRole("main").getByRole("alert")).toContainText("needs at least as many items");

  await page.getByLabel("Items").fill("40");
  await page.getByRole("button", { name: "Compare" }).press("Enter");
  const commits = page.locator("section", { has: page.getByRole("heading", { name: "Commits" }) });
  await expect(commits.getByRole("listitem").filter({ hasText: "Conservative" })).toContainText("300");
  await expect(commits).not.toContainText("Validation");
  await expectPresentable(page, "lab");

  await visit(page, "/lab/thesis");
  const largest = page.locator("section", { hasText: "500 transactions" });
  await expect(largest).toContainText(/Reported in the thesis.*96\.8%.*93\.6%.*Simulated, 10 items/);
  await expectPresentable(page, "lab-thesis");
});

test("the lab is closed wherever the playground is", async ({ page, site }) => {
  await page.goto("/lab");
  await expect(page).toHaveURL(/sign-in/);
  const { course } = await makeCourse();
  await db().course.update({ where: { id: course.id }, data: { playground: false } });
  await signInAs(page, site, await enrol(course));
  for (const path of ["/lab", "/lab?seed=1&locking=on", "/lab/thesis"]) {
    await visit(page, path);
    await expect(page.getByRole("main")).toContainText("has turned the playground off");
    await expect(page.getByRole("heading", { name: "Protocol lab" })).toHaveCount(0);
  }
});
