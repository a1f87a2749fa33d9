import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { forgetSettings } from "./scripts/settings.js";
import { QUICK, QUICK_SIZES, SWEEP_FILES, SWEEP_NAMES } from "./tests/sweeps.ts";

forgetSettings();

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    // Generous on purpose: speed is measured by the benchmarks, never by a test's clock.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Vitest would leave one core idle, which on two cores is half.
    maxWorkers: "100%",
    // Most of a short run is spent transforming the same sources.
    experimental: { fsModuleCache: true },
    env: { INTERLEAVE_LOG_LEVEL: "silent", ...(QUICK && QUICK_SIZES) },
    ...(QUICK && {
      exclude: SWEEP_FILES,
      testNamePattern: new RegExp(`^(?!.*(?:${SWEEP_NAMES.join("|")}))`),
    }),
    // Loading the sources afresh for each file would take longer than most of them run.
    isolate: false,
    projects: [
      { extends: true, test: { name: "unit", include: ["tests/unit/**/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "integration",
          include: ["tests/integration/**/*.test.ts"],
          globalSetup: "tests/integration/support/global-setup.ts",
          setupFiles: "tests/integration/support/each-file.ts",
        },
      },
      {
        extends: true,
        test: { name: "package", include: ["tests/package/*.test.ts"], testTimeout: 900_000 },
      },
    ],
  },
});
