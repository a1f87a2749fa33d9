import { db } from "@/lib/platform/database/client.ts";
import { expect, test } from "./support/fixtures.ts";

test("the shared server is healthy, and tests reach its database", async ({ page }) => {
  const response = await page.goto("/api/health");
  expect([response!.status(), await response!.json()]).toEqual([200, { status: "ok" }]);
  expect(await db().user.count({ where: { email: "nobody@example.edu" } })).toBe(0);
});

test("the pages' fonts load", async ({ page }) => {
  await page.goto("/sign-in");
  const statuses = await page.evaluate(async () =>
    [...(await document.fonts.ready)].map(({ status }) => status),
  );
  expect(statuses).toContain("loaded");
  expect(statuses).not.toContain("error");
});
