import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { clusterIn, runningDatabaseUrl } from "@/lib/host/postgres/embedded.ts";
import { findPostmaster } from "@/lib/host/postgres/postmaster.ts";
import { launch, SERVE } from "./process.ts";

export type TestServer = Awaited<ReturnType<typeof startServer>>;

/** The real `interleave serve`, on a new data folder and a free port. `env` adds to its settings. */
export async function startServer(
  env: Record<string, string> = {},
  command = process.env.INTERLEAVE_TEST_DEV ? [...SERVE, "--dev"] : SERVE,
) {
  const dataFolder = mkdtempSync(join(tmpdir(), "interleave-test-"));
  const start = (more = {}) => launch(command, { INTERLEAVE_DATA: dataFolder, ...env, ...more });
  const ready = async () => (await running.waitFor(/running at (\S+)\n/))[1];
  const stop = async () => {
    await running.stop();
    rmSync(dataFolder, { recursive: true, force: true });
  };

  let running = start();
  const url = await ready().catch(async (error) => {
    await stop();
    throw error;
  });

  return {
    url,
    dataFolder,
    /** Empty if the database already had an administrator. */
    setupLink: /http\S+\/setup\/\S+/.exec(running.output())?.[0] ?? "",
    /** Read it again after a restart, which moves PostgreSQL to another port. */
    get databaseUrl() {
      return env.DATABASE_URL ?? runningDatabaseUrl(dataFolder)!;
    },
    get postgresPid() {
      return findPostmaster(clusterIn(dataFolder))!.pid;
    },
    /** The app processes, which are the children of the one that was started. */
    get appPids() {
      return execFileSync("ps", ["-A", "-ww", "-o", "ppid=,pid=,command="], { encoding: "utf8" })
        .split("\n")
        .filter((line) => Number.parseInt(line) === running.pid && line.includes("app-process.js"))
        .map((line) => Number(line.trim().split(/\s+/)[1]));
    },
    get process() {
      return running;
    },
    /** Stops the server and starts it again, at the same address and on the same data. */
    async restart(signal: NodeJS.Signals = "SIGTERM") {
      await running.stop(signal);
      running = start({ PORT: env.PORT ?? new URL(url).port });
      await ready();
    },
    /** Stops the server and removes its data. */
    stop,
  };
}
