// Loaded before the check of Node's version, so it must run on old ones too.
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));
export const LIB = join(ROOT, "lib");
export const DIST = join(ROOT, "dist");
