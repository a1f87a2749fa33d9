import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "..");
export const LIB = join(ROOT, "lib");
export const DIST = join(ROOT, "dist");
