import { installIfNeeded } from "./install.js";
import { run } from "./run.js";

const STEPS = [
  ["node_modules/vitest/vitest.mjs", "run", "--project=!package"],
  ["node_modules/@playwright/test/cli.js", "test"],
];

// tests/sweeps.ts says what this leaves out.
const SETTINGS = { INTERLEAVE_TEST_QUICK: process.argv.includes("--sweeps") ? "" : "1" };

await installIfNeeded();
// Only now, as it needs the version of Node that has just been checked.
const { ensureCompiled } = await import("./ensure-compiled.js");
await ensureCompiled();
for (const step of STEPS) {
  const status = await run(process.execPath, step, SETTINGS);
  if (status !== 0) process.exit(status);
}
