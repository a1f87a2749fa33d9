import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { backUp } from "@/lib/host/backup/back-up.ts";
import { checkBackup, restore } from "@/lib/host/backup/restore.ts";
import { db } from "@/lib/platform/database/client.ts";
import { createEmptyDatabase, createMigratedDatabase, databaseUrl, query } from "../../support/database.ts";
import { temporaryFolder } from "../../support/folders.ts";
import { addUsers, backupOf, portraitOf } from "./support.ts";

beforeAll(() => query(databaseUrl(), addUsers(3000)));

function fileOf(content) {
  const file = join(temporaryFolder(), "changed.backup");
  writeFileSync(file, content);
  return file;
}
const edited = (file, from, to) =>
  fileOf(gzipSync(gunzipSync(readFileSync(file)).toString().replace(from, to)));
const stopMidway = () => {
  const stop = new AbortController();
  return { signal: stop.signal, onProgress: (done) => done > 100 && stop.abort() };
};

test("a backup is private, replaces no file, and leaves none when it fails", async () => {
  const file = await backupOf(databaseUrl());
  expect(statSync(file).mode & 0o777).toBe(0o600);
  await expect(backUp(databaseUrl(), file)).rejects.toThrow("fileExists");

  const folder = temporaryFolder();
  const next = join(folder, "next");
  await expect(backUp(databaseUrl(), join(next, "file"))).rejects.toThrow(/unwritable.*ENOENT/);
  await expect(backUp(databaseUrl(), next, stopMidway())).rejects.toThrow("abort");
  await expect(backUp(await createEmptyDatabase(), next)).rejects.toThrow("nothingThere");
  const unusual = await createMigratedDatabase();
  await query(unusual, "CREATE MATERIALIZED VIEW totals AS SELECT 1");
  await expect(backUp(unusual, next)).rejects.toThrow(/unsupported.*materialized view public.totals/);
  expect(readdirSync(folder)).toEqual([]);
});

test("a file that is missing, foreign, damaged or too new is named as such", async () => {
  const file = await backupOf(databaseUrl());
  const bytes = readFileSync(file);
  const cases = [
    [`${file}x`, /unreadable.*ENOENT/],
    [temporaryFolder(), /unreadable.*EISDIR/],
    [fileOf(""), "notABackup"],
    [fileOf("-- PostgreSQL database dump\n"), "notABackup"],
    [fileOf(gzipSync('{"a":1}\n')), "notABackup"],
    [fileOf(bytes.subarray(0, -1)), "damaged"],
    [fileOf(bytes.map((byte, at) => (at === bytes.length - 6 ? ~byte : byte))), "damaged"],
    [edited(file, '{"end":true}\n', ""), "damaged"],
    [edited(file, '"version":1', '"version":2'), "fromNewerRelease"],
    [edited(file, '"migrations":[', '"migrations":["29990101000000_later",'), "fromNewerRelease"],
  ];
  for (const [changed, reason] of cases) await expect(checkBackup(changed)).rejects.toThrow(reason);
  await checkBackup(file);
});

test("a restore that is refused, fails or is stopped changes nothing", async () => {
  // Not the file's own database, to which the rate limiter's timer may open the pool at any moment.
  const url = await createMigratedDatabase();
  await query(url, addUsers(3000));
  const file = await backupOf(url);
  await query(url, addUsers(1));
  const before = await portraitOf(url);
  const overwrite = { overwrite: true };

  await expect(restore(url, file)).rejects.toThrow("notEmpty");
  await expect(restore(url, edited(file, '{"rows":3000}', '{"rows":3001}'), overwrite)).rejects.toThrow(
    "damaged",
  );
  await expect(restore(url, edited(file, "@example.edu", "\\t"), overwrite)).rejects.toThrow("restoreFailed");
  await expect(restore(url, file, { ...overwrite, ...stopMidway() })).rejects.toThrow("abort");
  expect(await portraitOf(url)).toEqual(before);

  const served = await portraitOf(databaseUrl());
  await db().user.count();
  await expect(restore(databaseUrl(), file, overwrite)).rejects.toThrow("stillServing");
  expect(await portraitOf(databaseUrl())).toEqual(served);

  const foreign = await createEmptyDatabase();
  await query(foreign, "CREATE TABLE payroll ()");
  await expect(restore(foreign, file, overwrite)).rejects.toThrow("foreignDatabase");
});
