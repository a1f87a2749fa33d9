import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { ROOT } from "./paths.js";

/** It prints nothing unless it fails, as the command that set it off may owe its output to a script. */
export async function generateClient() {
  const prisma = createRequire(import.meta.url).resolve("prisma/build/index.js");
  await promisify(execFile)(process.execPath, [prisma, "generate", "--no-hints"], {
    cwd: ROOT,
    // Generating never runs the schema engine, but downloads it unless this names some executable.
    env: { ...process.env, CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
  });
}
