import { readFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { findProcess } from "@/lib/host/system/processes.ts";
import { query } from "../integration/support/server.ts";
import { interleave } from "./support/process.ts";
import { startServer, type TestServer } from "./support/server.ts";

test.skip(Boolean(process.env.INTERLEAVE_TEST_DEV), "A development server has one process.");

test.describe.serial("a server of two app processes", () => {
  let server: TestServer;
  test.beforeAll(async () => {
    server = await startServer({ INTERLEAVE_PROCESSES: "2", INTERLEAVE_LOG_LEVEL: "debug" });
  });
  test.afterAll(() => server?.stop());

  /** On a connection of its own. */
  const statusOf = (path) =>
    new Promise((resolve, reject) => {
      get(server.url + path, { agent: false }, (reply) => resolve(reply.resume().statusCode)).on(
        "error",
        reject,
      );
    });
  const logged = () => (server.process.output().match(/^\{.*\}$/gm) ?? []).map((line) => JSON.parse(line));

  async function expectAllToServe() {
    const before = logged().length;
    for (let turn = 0; turn < 4; turn++) expect(await statusOf("/api/health")).toBe(200);
    const served = () =>
      new Set(
        logged()
          .slice(before)
          .flatMap(({ msg, pid }) => (msg === "request" ? [pid] : [])),
      );
    await expect.poll(served).toEqual(new Set(server.appPids));
    expect(server.appPids).toHaveLength(2);
  }

  test("migrates once, makes one set-up link that both know, and shares the connections out", async () => {
    expect(logged().filter(({ migrations }) => migrations)).toHaveLength(1);
    expect(await query(server.databaseUrl, 'SELECT purpose::text FROM "OneTimeLink"')).toEqual([
      { purpose: "setup" },
    ]);
    const { pathname } = new URL(server.setupLink);
    expect([await statusOf(pathname), await statusOf(pathname)]).toEqual([200, 200]);
    await expectAllToServe();
  });

  test("goes on serving while a killed one is replaced", async () => {
    const [killed] = server.appPids;
    process.kill(killed, "SIGKILL");
    await server.process.waitFor(/replacing it/);
    expect([await statusOf("/api/health"), await statusOf("/api/health")]).toEqual([200, 200]);
    await server.process.waitFor(/the app process is running again/);
    await expectAllToServe();
    expect(server.appPids).not.toContain(killed);
    expect(await query(server.databaseUrl, 'SELECT 1 FROM "OneTimeLink"')).toHaveLength(1);
  });

  test("more processes than an external database has connections for are refused", async () => {
    const env = {
      DATABASE_URL: server.databaseUrl,
      INTERLEAVE_DATA: join(server.dataFolder, "other"),
      INTERLEAVE_PROCESSES: "8",
    };
    expect(await interleave(["serve"], env)).toEqual([
      1,
      expect.stringMatching(/^8 app processes need \d+ connections, and the database allows 100: .*\n$/),
    ]);
  });

  test("killing the supervisor leaves no app process", async () => {
    const apps = server.appPids;
    await server.restart("SIGKILL");
    await expect.poll(() => apps.map(findProcess)).toEqual([null, null]);
    await expectAllToServe();
  });

  test("Ctrl-C stops them all, replaces none, and stops the database last", async () => {
    const apps = server.appPids;
    expect(await server.process.pressControlC()).toBe(0);
    expect(apps.map(findProcess)).toEqual([null, null]);
    expect(logged().filter(({ level }) => level === "error")).toEqual([]);
    expect(server.process.output()).toMatch(/Interleave has stopped.\n$/);
    expect(readFileSync(join(server.dataFolder, "postgres.log"), "utf8")).toMatch(/is shut down\n$/);
  });
});
