import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { findProcess } from "@/lib/host/system/processes.ts";
import { PROJECT_ROOT } from "@/lib/platform/project-root.ts";
import { query } from "../integration/support/server.ts";
import { interleave, launch, SERVE } from "./support/process.ts";
import { startServer, type TestServer } from "./support/server.ts";

test.skip(Boolean(process.env.INTERLEAVE_TEST_DEV), "These are about the production build.");

test.describe.serial("the life of a server", () => {
  let server: TestServer;
  test.beforeAll(async () => void (server = await startServer()));
  test.afterAll(() => server?.stop());

  const health = async () => (await fetch(`${server.url}/api/health`)).status;
  const names = () => query(server.databaseUrl, 'SELECT name FROM "User"');
  const secret = () => readFileSync(join(server.dataFolder, "auth-secret"), "utf8");

  test("the first start serves, and prints a set-up link", async () => {
    expect(server.setupLink).toMatch(new RegExp(`^${server.url}/setup/[\\w-]{43}$`));
    expect(await health()).toBe(200);
  });

  test("a second start on its folder is refused, and does it no harm", async () => {
    const second = launch(SERVE, { INTERLEAVE_DATA: server.dataFolder });
    expect(await second.exited).toBe(1);
    expect(second.output()).toMatch(/^Interleave is already running on the data folder .*\n$/);
    expect(await health()).toBe(200);
  });

  test("a restart keeps the data and the secret, does not build, and has no link once set up", async () => {
    await query(
      server.databaseUrl,
      `INSERT INTO "User" (id, email, name, "isAdministrator") VALUES (uuidv7(), 'a@example.edu', 'A', true)`,
    );
    const before = secret();
    const first = server.process;
    const postgres = server.postgresPid;
    await server.restart();
    expect([await first.exited, findProcess(postgres)]).toEqual([0, null]);
    expect(server.process.output()).not.toMatch(/Building|\/setup\/|left behind/);
    expect([await names(), secret()]).toEqual([[{ name: "A" }], before]);
  });

  test("a killed PostgreSQL is restarted, and the app carries on", async () => {
    expect(await health()).toBe(200);
    process.kill(server.postgresPid, "SIGKILL");
    await server.process.waitFor(/PostgreSQL is running again/);
    await expect.poll(health).toBe(200);
    expect(await names()).toEqual([{ name: "A" }]);
  });

  test("a killed app process is replaced, on the same port and database", async () => {
    const [[killed], postgres] = [server.appPids, server.postgresPid];
    // It hangs first, as one that runs out of memory does. Those who connect meanwhile must not be left waiting.
    process.kill(killed, "SIGSTOP");
    const waiting = [1, 2, 3].map(() => connect(Number(new URL(server.url).port), "127.0.0.1").resume());
    const closed = waiting.map(
      (socket) => new Promise((resolve) => socket.on("error", () => {}).on("close", resolve)),
    );
    await Promise.all(waiting.map((socket) => once(socket, "connect")));
    process.kill(killed, "SIGKILL");
    await Promise.all(closed);
    await server.process.waitFor(/replacing it/);
    expect([200, 503]).toContain(await health());
    await server.process.waitFor(/the app process is running again/);
    await expect.poll(health).toBe(200);
    expect([server.appPids.length, server.postgresPid]).toEqual([1, postgres]);
  });

  test("after the app is killed, a plain start takes over from the orphaned PostgreSQL", async () => {
    const orphan = server.postgresPid;
    await server.restart("SIGKILL");
    expect(server.process.output()).toContain("left behind");
    expect([findProcess(orphan), await health(), await names()]).toEqual([null, 200, [{ name: "A" }]]);
  });

  test("after the app and then PostgreSQL are killed, a plain start has every committed row", async () => {
    await query(server.databaseUrl, "CREATE TABLE last_moment AS SELECT 7 AS n");
    const postgres = server.postgresPid;
    const logFile = join(server.dataFolder, "postgres.log");
    writeFileSync(logFile, "");
    await server.process.stop("SIGKILL");
    process.kill(postgres, "SIGKILL");
    await server.restart();
    expect(readFileSync(logFile, "utf8")).toContain("automatic recovery");
    expect([await health(), await query(server.databaseUrl, "TABLE last_moment")]).toEqual([200, [{ n: 7 }]]);
  });

  test("a backup is made while it serves, and a restore is refused", async () => {
    const env = { INTERLEAVE_DATA: server.dataFolder };
    const file = join(server.dataFolder, "live.backup");
    expect(await interleave(["backup", file], env)).toEqual([0, expect.stringContaining("Saved")]);
    expect(await interleave(["restore", file, "--overwrite"], env)).toEqual([
      1,
      expect.stringMatching(/stop it first.\n$/),
    ]);
  });

  test("npm start serves from an external database, outlives its outage, and stops on SIGTERM", async () => {
    const other = await startServer({ DATABASE_URL: server.databaseUrl }, ["npm", "start"]);
    try {
      expect((await fetch(`${other.url}/api/health`)).status).toBe(200);
      expect(readdirSync(other.dataFolder).sort()).toEqual(["auth-secret", "lock"]);
      // While its owner is paused, nothing restarts the database.
      process.kill(server.process.pid, "SIGSTOP");
      process.kill(server.postgresPid, "SIGKILL");
      const otherHealth = async () => (await fetch(`${other.url}/api/health`)).status;
      await expect
        .poll(otherHealth)
        .toBe(503)
        .finally(() => process.kill(server.process.pid, "SIGCONT"));
      await expect.poll(otherHealth).toBe(200);
      expect(other.process.output()).not.toMatch(/Installing|Building|\/setup\//);
    } finally {
      await other.stop();
    }
    expect([await other.process.exited, await health()]).toEqual([0, 200]);
  });

  test("Ctrl-C stops everything cleanly", async () => {
    const postgres = server.postgresPid;
    expect(await server.process.pressControlC()).toBe(0);
    expect(server.process.output()).toMatch(/Interleave has stopped.\n$/);
    expect(findProcess(postgres)).toBeNull();
    expect(readFileSync(join(server.dataFolder, "postgres.log"), "utf8")).toMatch(/is shut down\n$/);
    expect(readdirSync(join(server.dataFolder, "lock"))).toEqual([]);
  });
});

/** The ids of the processes that work in a folder, as every worker of a build does. */
function processesIn(folder) {
  return readdirSync("/proc").filter((id) => {
    try {
      return /^\d+$/.test(id) && readlinkSync(`/proc/${id}/cwd`) === folder;
    } catch {
      // It has ended, or is another account's.
      return false;
    }
  });
}

test("Ctrl-C during the build stops it and the database, and leaves no build to be trusted", async () => {
  const root = mkdtempSync(join(tmpdir(), "interleave-test-"));
  for (const path of "app bin lib prisma scripts package.json prisma.config.ts tsconfig.json".split(" ")) {
    cpSync(join(PROJECT_ROOT, path), join(root, path), { recursive: true });
  }
  symlinkSync(join(PROJECT_ROOT, "node_modules"), join(root, "node_modules"));
  // A build that never gets further, so that it cannot end before the key is pressed.
  const stuck = 'console.log("Next.js has begun"); await new Promise(() => setInterval(() => {}, 1000));';
  writeFileSync(join(root, "next.config.js"), stuck);
  const log = join(root, ".next/cache/build.log");
  const buildOutput = () => (existsSync(log) ? readFileSync(log, "utf8") : "");
  const serve = launch(SERVE, {}, root);
  try {
    await serve.waitFor(/Building/);
    await expect.poll(buildOutput, { timeout: 120_000 }).toContain("Next.js");
    expect(await serve.pressControlC()).toBe(0);
    if (process.platform === "linux") await expect.poll(() => processesIn(root)).toEqual([]);
    expect(serve.output()).not.toContain("Next.js");
    expect(readFileSync(join(root, "interleave-data/postgres.log"), "utf8")).toMatch(/is shut down\n$/);
    expect(existsSync(join(root, ".next/interleave-sources"))).toBe(false);
  } finally {
    await serve.stop();
    rmSync(root, { recursive: true });
  }
});
