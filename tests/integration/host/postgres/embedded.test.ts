import { spawn } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { startEmbeddedPostgres } from "@/lib/host/postgres/embedded.ts";
import { findProcess } from "@/lib/host/system/processes.ts";
import { query } from "../../support/database.ts";
import { temporaryFolder } from "../../support/folders.ts";

async function start(folder) {
  const postgres = await startEmbeddedPostgres(folder, { durable: false });
  onTestFinished(postgres.stop);
  return postgres;
}

const pidFile = (folder) => join(folder, "postgres", "postmaster.pid");
const pidIn = (folder) => Number.parseInt(readFileSync(pidFile(folder), "utf8"));

test("runs under a private parent, on loopback, behind its password, and never ends a stranger", async () => {
  const parent = temporaryFolder();
  const folder = join(parent, "datos del año");
  mkdirSync(folder);
  const first = await start(folder);
  expect(statSync(parent).mode & 0o777).toBe(0o700);
  expect(statSync(join(folder, "database-password")).mode & 0o777).toBe(0o600);
  expect(await query(first.url, "SHOW listen_addresses")).toEqual([{ listen_addresses: "127.0.0.1" }]);
  const guess = Object.assign(new URL(first.url), { password: "password" });
  await expect(query(guess.href, "SELECT 1")).rejects.toThrow("authentication failed");
  await query(first.url, "CREATE TABLE kept AS SELECT 7 AS n");

  // A copy of a running folder names the original's server in its pid file.
  const copy = join(parent, "copy");
  const original = pidIn(folder);
  cpSync(folder, copy, { recursive: true });
  expect(await query((await start(copy)).url, "TABLE kept")).toEqual([{ n: 7 }]);
  expect(findProcess(original)).not.toBeNull();

  // After a reboot, the id in a stale pid file can be anyone's.
  const stale = readFileSync(pidFile(folder), "utf8");
  await first.stop();
  const stranger = spawn("sleep", ["600"], { uid: statSync(join(folder, "postgres")).uid });
  onTestFinished(() => void stranger.kill());
  writeFileSync(pidFile(folder), stale.replace(/^\d+/, `${stranger.pid}`));
  const second = await start(folder);
  expect(await query(second.url, "TABLE kept")).toEqual([{ n: 7 }]);
  expect(findProcess(stranger.pid)).not.toBeNull();

  await second.stop();
  rmSync(join(folder, "database-password"));
  await expect(start(folder)).rejects.toThrow(/secretMissing.*database-password/);
});
