import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder with package.json. This file is as deep in `dist` as it is in `lib`. */
export const PROJECT_ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** An installed package has the finished build in place of the pages' sources. */
export const isPackage = () => !existsSync(join(PROJECT_ROOT, "app"));
