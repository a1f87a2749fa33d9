import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { QUICK } from "../../sweeps.ts";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const PHONE = { width: 360, height: 740 };
const DESKTOP = { width: 1200, height: 800 };

const fromAxe = createRequire(createRequire(import.meta.url).resolve("@axe-core/playwright"));
const axeSource = readFileSync(fromAxe.resolve("axe-core/axe.min.js"), "utf8");
const audited = new Set();

async function expectAccessible(page, name) {
  // An audit costs more than most pages do, so `npm test` makes only each file's first.
  const { file } = test.info();
  if (QUICK && audited.has(file)) return;
  audited.add(file);
  const { violations } = await new AxeBuilder({ page, axeSource })
    // Describing every element that passes is much of the work.
    .options({ resultTypes: ["violations"] })
    .setLegacyMode()
    .withTags(WCAG)
    .analyze();
  const found = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
  expect.soft(found, name).toEqual([]);
}

/** Two pictures cover both widths and both themes. */
async function photograph(page, folder, name) {
  for (const [device, size, colorScheme] of [
    ["phone", PHONE, "dark"],
    ["desktop", DESKTOP, "light"],
  ]) {
    await page.setViewportSize(size);
    await page.emulateMedia({ colorScheme });
    await page.evaluate(() => window.scrollTo(0, 0));
    await page.screenshot({ path: join(folder, `${name}-${device}.png`), fullPage: true, caret: "initial" });
  }
}

/** The page as it stands fits a phone and breaks no WCAG 2.2 AA rule. With SCREENSHOTS=folder, it is photographed too. */
export async function expectPresentable(page, name) {
  const size = page.viewportSize();
  if (process.env.SCREENSHOTS) await photograph(page, process.env.SCREENSHOTS, name);
  await page.setViewportSize(PHONE);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect.soft(width, `${name} is wider than a phone`).toBeLessThanOrEqual(PHONE.width);
  await expectAccessible(page, name);
  await page.setViewportSize(size);
}
