// Every command in a checkout comes through here first, so the usual case loads nothing and only looks at dates.
import { refuse } from "./messages.js";
import { DIST, LIB, ROOT } from "./paths.js";

// Importing this one would make Node load all of its streams.
const fs = process.getBuiltinModule("node:fs");

const STAMP = `${DIST}/sources`;
const CONTENT_STAMP = `${DIST}/sources-content`;
const CLIENT = `${LIB}/platform/database/generated/client.ts`;
const LOCKFILE = `${ROOT}/package-lock.json`;

const changedAt = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function filesIn(folder) {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`],
    );
}

const schemaFiles = () => filesIn(`${ROOT}/prisma/schema`);

function sourceFiles() {
  // A copy of the sources may come without the lockfile.
  const tools = [LOCKFILE, `${ROOT}/scripts/compile.js`].filter((file) => fs.existsSync(file));
  return [...filesIn(LIB), ...schemaFiles(), ...tools].sort();
}

const describeBy = (describe) =>
  sourceFiles()
    .map((file) => `${file.slice(ROOT.length)} ${describe(file)}`)
    .join("\n");

/** Changes when a source is edited, added, renamed or removed. */
export const describeSources = () => describeBy(changedAt);

/** Slower, but the same for a copy whose dates differ. */
const describeContent = () =>
  describeBy((file) => process.getBuiltinModule("node:crypto").hash("sha256", fs.readFileSync(file)));

const holds = (stamp, description) => fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === description;

const isCurrent = () => holds(STAMP, describeSources());

function mayCompile() {
  try {
    fs.mkdirSync(DIST, { recursive: true });
    fs.accessSync(DIST, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

async function generateClientIfStale() {
  if ([...schemaFiles(), LOCKFILE].every((file) => changedAt(file) <= changedAt(CLIENT))) return;
  const { generateClient } = await import("./prisma-client.js");
  await generateClient();
}

/** Brings `dist` up to date, so that what runs is never older than the code beside it. */
export async function ensureCompiled() {
  if (isCurrent()) return;
  if (!mayCompile()) {
    if (holds(CONTENT_STAMP, describeContent())) return;
    refuse("readOnly");
  }
  const { lock } = await import("proper-lockfile");
  const { compile } = await import("./compile.js");
  // Several processes may be started from one folder at once. One compiles and the rest wait.
  const unlock = await lock(STAMP, {
    realpath: false,
    stale: 30_000,
    retries: { retries: 3000, minTimeout: 100, maxTimeout: 100 },
  });
  try {
    if (isCurrent()) return;
    for (const stamp of [STAMP, CONTENT_STAMP]) fs.rmSync(stamp, { force: true });
    await generateClientIfStale();
    // Read first, so that an edit made meanwhile is compiled the next time.
    const sources = describeSources();
    const content = describeContent();
    await compile();
    fs.writeFileSync(CONTENT_STAMP, content);
    fs.writeFileSync(STAMP, sources);
  } finally {
    await unlock();
  }
}
