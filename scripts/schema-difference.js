import { spawnSync } from "node:child_process";
import { ROOT } from "./paths.js";

/** Prisma's command line on the given database. Its `migrate` commands download a schema engine once. */
export function prisma(databaseUrl, ...args) {
  return spawnSync(process.execPath, ["node_modules/prisma/build/index.js", ...args], {
    cwd: ROOT,
    env: { ...process.env, DATABASE_URL: databaseUrl, CHECKPOINT_DISABLE: "1" },
    encoding: "utf8",
  });
}

const SAME = 0;
const DIFFERENT = 2;

/** The SQL that would turn the database into prisma/schema. Empty if it already is that. */
export function schemaDifference(databaseUrl) {
  const compare = ["--from-config-datasource", "--to-schema", "prisma/schema"];
  const { status, stdout, stderr } = prisma(
    databaseUrl,
    "migrate",
    "diff",
    ...compare,
    "--script",
    "--exit-code",
  );
  if (status !== SAME && status !== DIFFERENT) throw new Error(stderr);
  return status === SAME ? "" : `${stdout.trim()}\n`;
}
