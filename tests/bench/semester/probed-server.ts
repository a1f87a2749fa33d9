import { mkdtempSync, rmSync } from "node:fs";
import { get } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { startServer } from "../../e2e/support/server.ts";

/** The real server, as one process, with `probe.js` in it. */
export async function startProbedServer() {
  const folder = mkdtempSync(join(tmpdir(), "interleave-probe-"));
  const server = await startServer({
    NODE_OPTIONS: `--import ${new URL("probe.js", import.meta.url)}`,
    PROBE_FOLDER: folder,
  });
  const socketPath = join(folder, `${server.appPids[0]}.sock`);
  const ask = (path) =>
    new Promise((resolve, reject) =>
      get({ socketPath, path, agent: false }, resolve).on("error", reject),
    ).then(json);
  return {
    server,
    read: () => ask("/"),
    startBeating: () => ask("/beat"),
    async stop() {
      await server.stop();
      rmSync(folder, { recursive: true });
    },
  };
}
