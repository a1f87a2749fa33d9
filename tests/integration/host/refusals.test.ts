import { once } from "node:events";
import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { claimDataFolder } from "@/lib/host/site/data-folder.ts";
import { launch, SERVE } from "../../e2e/support/process.ts";
import { databaseUrl } from "../support/database.ts";
import { temporaryFolder } from "../support/folders.ts";

/** All that `interleave serve` prints, which must be one line, with a failing status. */
async function refusal(env) {
  const serve = launch(SERVE, { INTERLEAVE_DATA: temporaryFolder(), ...env });
  onTestFinished(() => void serve.stop());
  expect(await serve.exited).toBe(1);
  expect(serve.output()).toMatch(/^.+\.\n$/);
  return serve.output();
}

async function takePort(onConnection?) {
  const server = createServer(onConnection).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return server.address().port;
}

test("a taken port", async () => {
  const port = await takePort();
  expect(await refusal({ PORT: `${port}` })).toContain(`Port ${port} is already in use`);
});

test("a database that does not answer, without showing its password", async () => {
  const port = await takePort((socket) => socket.destroy());
  const said = await refusal({ DATABASE_URL: `postgresql://me:hunter2@127.0.0.1:${port}/marks` });
  expect(said).toContain(`The database at 127.0.0.1:${port}/marks cannot be reached`);
  expect(said).not.toContain("hunter2");
});

test("a wrong database password", async () => {
  const url = Object.assign(new URL(databaseUrl()), { password: "wrong" });
  expect(await refusal({ DATABASE_URL: url.href })).toContain("password authentication failed");
});

test("a data folder that is in use", async () => {
  const folder = temporaryFolder();
  await claimDataFolder(folder);
  const said = await refusal({ INTERLEAVE_DATA: folder });
  expect(said).toContain(`already running on the data folder ${folder} (process ${process.pid})`);
  expect(readdirSync(join(folder, "lock"))).toHaveLength(1);
});

test("a data folder that is a file", async () => {
  const file = join(temporaryFolder(), "file");
  writeFileSync(file, "");
  expect(await refusal({ INTERLEAVE_DATA: file })).toContain(`${file} cannot be used`);
});

test("a data folder of another PostgreSQL major, which stays untouched", async () => {
  const folder = temporaryFolder();
  const cluster = join(folder, "postgres");
  mkdirSync(cluster);
  writeFileSync(join(cluster, "PG_VERSION"), "15\n");
  const before = statSync(cluster).ctimeMs;
  expect(await refusal({ INTERLEAVE_DATA: folder })).toMatch(
    /from PostgreSQL 15 .* untouched: run the release/,
  );
  expect([statSync(cluster).ctimeMs, readdirSync(cluster)]).toEqual([before, ["PG_VERSION"]]);
});

test("a bad setting, in Spanish", async () => {
  expect(await refusal({ PORT: "80a", INTERLEAVE_LANG: "es" })).toBe(
    "PORT debe ser un número entre 0 y 65535.\n",
  );
});
