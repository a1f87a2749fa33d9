// npm runs this after an install in the checkout, and before it makes a package of it.
import { execFileSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { ROOT } from "./paths.js";

const { npm_command: command, npm_config_local_prefix: project = ROOT } = process.env;
// Installing from a git URL also makes a package, on behalf of another project.
const packing = command === "pack" || command === "publish" || realpathSync(project) !== realpathSync(ROOT);

// Standard output is left to `npm pack`, which names its tarball there.
const node = (...args) => execFileSync(process.execPath, args, { cwd: ROOT, stdio: ["ignore", 2, 2] });

node("scripts/generate.js");
node("node_modules/typescript/bin/tsc", "-p", "tsconfig.types.json");
if (packing) node("scripts/build.js");
