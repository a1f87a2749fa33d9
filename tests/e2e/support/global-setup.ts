import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { ensureBuild } from "@/lib/host/build/build.ts";
import { ensureCompiled } from "../../../scripts/ensure-compiled.js";
import { startServer } from "./server.ts";

/** Starts the server that the specs share, unless they are aimed at one that is running. See fixtures.ts. */
export default async function setup() {
  const { INTERLEAVE_TEST_URL, INTERLEAVE_TEST_DEV } = process.env;
  if (INTERLEAVE_TEST_URL || INTERLEAVE_TEST_DEV) return;
  await ensureCompiled();
  await ensureBuild(() => console.log("Building for the browser tests."));
  const notes = mkdtempSync(join(tmpdir(), "interleave-test-"));
  const server = await startServer({
    NODE_OPTIONS: `--import ${new URL("watch-connections.js", import.meta.url)}`,
    INTERLEAVE_TEST_CONNECTIONS: join(notes, "connections"),
  });
  const database = new URL(server.databaseUrl).host;
  Object.assign(process.env, { INTERLEAVE_TEST_URL: server.url, INTERLEAVE_TEST_DATA: server.dataFolder });

  return async () => {
    await server.stop();
    const connections = [...new Set(readFileSync(join(notes, "connections"), "utf8").trim().split("\n"))];
    rmSync(notes, { recursive: true });
    const complaints = server.process.output().match(/^.*"level":"error".*$/gm);
    if (complaints) console.log(`The shared server logged errors:\n${complaints.join("\n")}`);

    expect(connections).toContain(database);
    const outside = connections.filter((place) => !/^(127\.0\.0\.1|localhost|::1):/.test(place));
    expect(outside, "The shared server connected to other computers").toEqual([]);
  };
}
