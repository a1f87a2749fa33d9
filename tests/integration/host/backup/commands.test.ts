import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { hashPassword } from "@/lib/people/accounts/passwords.ts";
import { resetPassword } from "@/lib/people/accounts/profile.ts";
import { verifyCredentials } from "@/lib/people/accounts/sign-in.ts";
import { db } from "@/lib/platform/database/client.ts";
import { interleave } from "../../../e2e/support/process.ts";
import { createEmptyDatabase, createMigratedDatabase, databaseUrl, query } from "../../support/database.ts";
import { temporaryFolder } from "../../support/folders.ts";
import { addUsers, backupOf, portraitOf } from "./support.ts";

test("data moves from an external database to an embedded one and back, unchanged", async () => {
  const source = await createMigratedDatabase();
  const target = await createEmptyDatabase();
  const folder = temporaryFolder();
  const embedded = { INTERLEAVE_DATA: join(folder, "data") };
  await query(source, addUsers(5));

  expect(await interleave(["backup", folder], embedded)).toEqual([
    1,
    expect.stringMatching(/^There is no database in /),
  ]);
  expect(readdirSync(folder)).toEqual([]);
  expect(await interleave(["restore", await backupOf(source)], embedded)).toEqual([
    0,
    expect.stringMatching(/100%.*\nRestored \d+ rows/),
  ]);
  const [, said] = await interleave(["backup", folder], embedded);
  const [, file] = /Saved \d+ rows to (.*interleave-\d{8}T\d{6}Z\.backup)\n$/.exec(said)!;
  expect(existsSync(join(folder, "data/postgres/postmaster.pid"))).toBe(false);
  expect((await interleave(["restore", file], { ...embedded, DATABASE_URL: target }))[0]).toBe(0);
  expect(await portraitOf(target)).toEqual(await portraitOf(source));
});

test("an account is recovered as administrator, and its old ways in end", async () => {
  const env = { DATABASE_URL: databaseUrl(), INTERLEAVE_URL: "https://example.edu" };
  const email = "ada@example.edu";
  const signIn = (password) => verifyCredentials({ email, password }, "127.0.0.1");
  await db().user.create({ data: { email, name: "Ada", passwordHash: await hashPassword("the old one") } });
  await signIn("the old one");

  expect(await interleave(["admin", "recover", "eda@example.edu"], env)).toEqual([
    1,
    expect.stringMatching(/^No account has/),
  ]);
  const [, said] = await interleave(["admin", "recover", "Ada@Example.edu"], env);
  expect(await db().user.findMany()).toMatchObject([{ isAdministrator: true, sessionVersion: 1 }]);
  await expect(signIn("the old one")).rejects.toThrow("forbidden");
  await resetPassword(/https:\/\/example\.edu\/reset\/(\S+)/.exec(said)![1], { password: "the new one" });
  await signIn("the new one");
  expect(await interleave(["admin", "list"], env)).toEqual([0, `${email}\n`]);
});
