import { defineConfig } from "@playwright/test";
import { forgetSettings } from "./scripts/settings.js";
import { findBrowser } from "./tests/e2e/support/browser.ts";
import { BROWSER_SWEEPS, QUICK } from "./tests/sweeps.ts";

forgetSettings();

export default defineConfig({
  testDir: "tests/e2e",
  globalSetup: "./tests/e2e/support/global-setup.ts",
  // Generous on purpose: speed is measured by the benchmarks, never by a test's clock.
  timeout: 300_000,
  expect: { timeout: 30_000 },
  // Next allows one development server per folder. A third worker uses the time in which another waits for a clock.
  workers: process.env.INTERLEAVE_TEST_DEV ? 1 : 3,
  ...(QUICK && { grepInvert: BROWSER_SWEEPS }),
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    launchOptions: findBrowser(),
    locale: "en-GB",
    actionTimeout: 60_000,
    navigationTimeout: 120_000,
    screenshot: "only-on-failure",
  },
});
