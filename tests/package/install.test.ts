import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { chromium } from "@playwright/test";
import { expect, test } from "vitest";
import { PROJECT_ROOT } from "@/lib/platform/project-root.ts";
import { findBrowser } from "../e2e/support/browser.ts";
import { launch } from "../e2e/support/process.ts";
import { temporaryFolder } from "../integration/support/folders.ts";

const LOST_UPDATE = "r1(x) w2(x) w1(x)";
const NPX = ["npx", "--no", "interleave"];
const PROGRAM = `
  import { analyze, isRefusal } from "interleave/engine";
  const result = analyze({ schedule: "${LOST_UPDATE}" });
  if (isRefusal(result)) throw new Error(result.error.message);
  const verdict: boolean = result.conflictSerializable;
  // @ts-expect-error It is no string, and the types are not "any".
  const wrong: string = result.conflictSerializable;
  console.log(JSON.stringify([verdict, result.edges]));`;

/** Runs as in a new terminal, without what the npm that started these tests says about this checkout. */
async function run(cwd, program, ...args) {
  const env = { ...process.env, NODE_ENV: undefined, INTERLEAVE_LANG: "en" };
  for (const name of ["npm_config_local_prefix", "npm_command", "INIT_CWD"]) env[name] = undefined;
  const done = await promisify(execFile)(program, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return done.stdout;
}

async function tarball(folder) {
  const name = (await run(PROJECT_ROOT, "npm", "pack", "--silent", "--pack-destination", folder)).trim();
  return join(folder, name);
}

/** A repository of the files as they are now, committed or not. */
async function gitUrl(folder) {
  const repository = join(folder, "interleave.git");
  await run(folder, "git", "init", "--bare", repository);
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.edu", "-c", "commit.gpgsign=false"];
  const git = (...args) =>
    run(PROJECT_ROOT, "git", ...author, `--git-dir=${repository}`, "--work-tree=.", ...args);
  await git("add", "--all");
  await git("commit", "--quiet", "--no-verify", "--message=Snapshot");
  return `git+file://${repository}`;
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).map((path) => `${path} ${statSync(join(folder, path)).mtimeMs}`);

async function checkEngine(site) {
  writeFileSync(join(site, "program.mts"), PROGRAM);
  const tsc = join(PROJECT_ROOT, "node_modules/typescript/bin/tsc");
  await run(site, process.execPath, tsc, "--strict", "--module", "nodenext", "program.mts");
  expect(await run(site, process.execPath, "program.mjs")).toBe("[false,[[1,2],[2,1]]]\n");
}

async function checkSite(site, whenDone) {
  const serve = launch([...NPX, "serve"], { INTERLEAVE_LOG_LEVEL: "warn" }, site);
  whenDone(() => serve.stop());
  const [link, url] = await serve.waitFor(/(http\S+)\/setup\/\S+(?=\n)/);
  const browser = await chromium.launch(findBrowser());
  whenDone(() => browser.close());
  const page = await browser.newPage({ baseURL: url, locale: "en-GB" });
  page.setDefaultTimeout(300_000);
  const failures = [];
  page.on("response", (response) => response.status() >= 400 && failures.push(response.url()));
  page.on("pageerror", (error) => failures.push(error.message));

  await page.goto(link);
  const account = { name: "Test", email: "test@example.edu", password: "a long password" };
  for (const [field, value] of Object.entries(account)) await page.fill(`input[name=${field}]`, value);
  await page.press("input[name=password]", "Enter");
  await page.waitForURL((address) => address.href !== link);
  const answer = await page.request.post("/api/v1/analyze", {
    headers: { origin: url },
    data: { schedule: LOST_UPDATE },
  });
  expect(await answer.json()).toMatchObject({ conflictSerializable: false });
  expect(failures).toEqual([]);
  await browser.close();

  expect(await run(site, ...NPX, "backup")).toMatch(/^Saved [\d,]+ rows/);
  await serve.pressControlC();
  expect(serve.output()).not.toMatch(/Building|"level"/);
  expect(serve.output()).toContain("Interleave has stopped.");
}

test.concurrent.for([
  ["a tarball", tarball],
  ["a git URL", gitUrl],
])(
  "installed from %s, the site and the engine work, and no data goes into the package",
  async ([, source], { onTestFinished: whenDone }) => {
    const folder = temporaryFolder(whenDone);
    const site = join(folder, "my site");
    mkdirSync(site);
    await run(
      site,
      "npm",
      "install",
      "--prefix=.",
      "--prefer-offline",
      "--no-audit",
      "--no-fund",
      await source(folder),
    );
    const installed = join(site, "node_modules/interleave");
    const before = filesIn(installed);

    await checkEngine(site);
    await checkSite(site, whenDone);
    const inside = launch([...NPX, "serve"], { INTERLEAVE_DATA: join(installed, "data") }, site);
    whenDone(() => inside.stop());
    await inside.waitFor(/inside the installed package/);
    expect(existsSync(join(site, "interleave-data/postgres/PG_VERSION"))).toBe(true);
    expect(filesIn(installed)).toEqual(before);
  },
);
