import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { forgetSettings } from "../../../scripts/settings.js";
import { commandsAndFlags, runCommand } from "../command-line.ts";
import { formatLines, release } from "../fixtures.ts";
import { servedRoutes } from "../routes.ts";
import { batchAnswers, commandAnswers, withoutWording } from "./answers.ts";
import { courseFiles } from "./course-files.ts";
import { dumpDatabase, withDatabase } from "./database.ts";
import { engineDeclarations } from "./engine-types.ts";
import { generatedFields } from "./generated.ts";
import { markedProblems } from "./marking.ts";
import { REQUESTS } from "./requests.ts";

/* Writes the fixtures of this version: `npx tsx tests/releases/make/main.ts`. */

const formatJson = (value) => `${JSON.stringify(value, null, 2)}\n`;

async function writeFixtures(folder, databaseUrl) {
  const write = (name, text) => writeFileSync(join(folder, name), text);
  write("database.json", formatJson(await dumpDatabase(databaseUrl, join(folder, "database.backup"))));
  const { course, assignment, rows } = await courseFiles();
  write("course-file.json", course);
  write("assignment-file.json", assignment);
  write("course-rows.json", formatJson(rows));

  for (const [command, requests] of Object.entries(REQUESTS))
    write(`${command}.jsonl`, formatLines(await batchAnswers(command, requests)));
  write("flags.jsonl", formatLines(await commandAnswers()));

  const kinds = withoutWording(JSON.parse((await runCommand(["kinds", "--json"])).out));
  write("kinds.json", formatJson(kinds));
  const generated = [];
  for (const { id } of kinds) generated.push(await generatedFields(id));
  write("generate.jsonl", formatLines(generated));

  write("commands.json", formatJson(await commandsAndFlags()));
  write("routes.json", formatJson(servedRoutes()));
  write("engine.d.ts", await engineDeclarations());
  write("marking.jsonl", formatLines(markedProblems()));
}

forgetSettings();
const { version } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8"));
const target = release(version).path(".");
if (existsSync(target)) {
  console.error(`${version} has its fixtures, and they are never remade. Raise the version first.`);
  process.exit(1);
}

// Made elsewhere first, so that a failure leaves no half of a set to be taken for a release.
const draft = mkdtempSync(join(tmpdir(), "interleave-release-"));
try {
  // Around all of it, since the rate limiter's timer opens the pool after five minutes, at whatever address is set.
  await withDatabase((url) => writeFixtures(draft, url));
  cpSync(draft, target, { recursive: true });
} finally {
  rmSync(draft, { recursive: true });
}
