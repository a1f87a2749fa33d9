import { ensureCompiled } from "./ensure-compiled.js";
import { installIfNeeded } from "./install.js";
import { run } from "./run.js";

await installIfNeeded();
await ensureCompiled();

// Next reloads the pages. They share `lib` with the server, so a change there restarts it.
const watch = ["--watch-path=lib", "--watch-preserve-output"];
process.exitCode = await run(process.execPath, [...watch, "bin/interleave.js", "serve", "--dev"], {
  INTERLEAVE_DATA: process.env.INTERLEAVE_DATA || ".dev-data",
});
