// Every command in a checkout comes through here first, so the usual case loads nothing and only looks at dates.
import { DIST, LIB, ROOT } from "./paths.js";

// Importing this one would make Node load all of its streams.
const { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } =
  process.getBuiltinModule("node:fs");

const STAMP = `${DIST}/sources`;
const CLIENT = `${LIB}/platform/database/generated/client.ts`;
const LOCKFILE = `${ROOT}/package-lock.json`;

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`],
  );
}

const schemaFiles = () => filesIn(`${ROOT}/prisma/schema`);

/** Changes when a source is edited, added, renamed or removed. */
export const describeSources = () =>
  [...filesIn(LIB), ...schemaFiles(), LOCKFILE, `${ROOT}/scripts/compile.js`]
    .map((file) => `${file.slice(ROOT.length)} ${changedAt(file)}`)
    .join("\n");

const isCurrent = () => existsSync(STAMP) && readFileSync(STAMP, "utf8") === describeSources();

async function generateClientIfStale() {
  if ([...schemaFiles(), LOCKFILE].every((file) => changedAt(file) <= changedAt(CLIENT))) return;
  const { generateClient } = await import("./prisma-client.js");
  await generateClient();
}

/** Brings `dist` up to date, so that what runs is never older than the code beside it. */
export async function ensureCompiled() {
  if (isCurrent()) return;
  const { lock } = await import("proper-lockfile");
  const { compile } = await import("./compile.js");
  mkdirSync(DIST, { recursive: true });
  // Several processes may be started from one folder at once. One compiles and the rest wait.
  const unlock = await lock(STAMP, {
    realpath: false,
    stale: 30_000,
    retries: { retries: 3000, minTimeout: 100, maxTimeout: 100 },
  });
  try {
    if (isCurrent()) return;
    rmSync(STAMP, { force: true });
    await generateClientIfStale();
    // Read first, so that an edit made meanwhile is compiled the next time.
    const sources = describeSources();
    await compile();
    writeFileSync(STAMP, sources);
  } finally {
    await unlock();
  }
}
