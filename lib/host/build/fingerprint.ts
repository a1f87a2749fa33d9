import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

const SOURCES = [
  "app",
  "lib",
  "prisma/schema",
  "scripts/shared-lib-loader.js",
  "next.config.js",
  "postcss.config.js",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
];
const MADE_BY_THE_BUILD = "lib/platform/database/generated";

function filesAt(root: string, path: string): string[] {
  const found = statSync(join(root, path), { throwIfNoEntry: false });
  if (!found || path === MADE_BY_THE_BUILD) return [];
  if (!found.isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesAt(root, `${path}/${name}`));
}

/** Changes when the name or content of anything that goes into a build does. Dates play no part. */
export function fingerprintSources(root: string): string {
  const hash = createHash("sha256");
  for (const path of SOURCES.flatMap((source) => filesAt(root, source))) {
    const content = readFileSync(join(root, path));
    hash.update(`${path}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}
