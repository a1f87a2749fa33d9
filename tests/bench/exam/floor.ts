import { join } from "node:path";
import { PROJECT_ROOT } from "@/lib/platform/project-root.ts";
import { launch } from "../../e2e/support/process.ts";

const NEXT = [process.execPath, join(PROJECT_ROOT, "node_modules/next/dist/bin/next")];
const FOLDER = join(import.meta.dirname, "floor");
const QUIET = { NEXT_TELEMETRY_DISABLED: "1" };

export async function buildFloor() {
  const build = launch([...NEXT, "build"], QUIET, FOLDER);
  if ((await build.exited) !== 0) throw new Error(build.output());
}

/** A Next app of one route, on the same database as the product. */
export async function startFloor(databaseUrl) {
  const app = launch(
    [...NEXT, "start", "--hostname", "127.0.0.1"],
    { ...QUIET, DATABASE_URL: databaseUrl },
    FOLDER,
  );
  const [, url] = await app.waitFor(/(http:\/\/127\.0\.0\.1:\d+)[^]*Ready/);
  return { url, stop: app.stop };
}
