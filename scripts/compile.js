import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { DIST, LIB } from "./paths.js";

const COMMON = {
  logLevel: "silent",
  format: "esm",
  platform: "node",
  target: "node20",
  charset: "utf8",
  write: false,
};

const filesIn = (folder, extension) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(extension))
    .map((path) => join(folder, path));

const asJavaScript = (path) => path.replace(/\.ts$/, ".js");

/** One file for each source, so that the server and the pages share every module. */
function compileModules() {
  const keepImports = ({ kind, path }) =>
    kind === "entry-point" ? undefined : { path: asJavaScript(path), external: true };
  return build({
    ...COMMON,
    entryPoints: filesIn(LIB, ".ts"),
    outbase: LIB,
    outdir: DIST,
    // Only a bundling run asks plugins about imports.
    bundle: true,
    plugins: [{ name: "keep-imports", setup: ({ onResolve }) => onResolve({ filter: /./ }, keepImports) }],
  });
}

/** Finding a few hundred files takes longer than analysing a schedule, so the command line is bundled too. */
function bundleCommandLine() {
  // Commands that open the site leave the bundle for the modules above.
  const leaveBundle = ({ path }) => ({ path: `../host/cli/${asJavaScript(path.slice(2))}`, external: true });
  return build({
    ...COMMON,
    entryPoints: [join(LIB, "host/cli/main.ts")],
    outdir: join(DIST, "command-line"),
    bundle: true,
    splitting: true,
    // Less to parse, and one byte a character. Names stay, for stack traces.
    minifyWhitespace: true,
    charset: "ascii",
    external: ["@borgar/xlsx-convert"],
    // Some of the bundled packages are CommonJS, and require Node's own modules.
    banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
    plugins: [
      { name: "leave-bundle", setup: ({ onResolve }) => onResolve({ filter: /^\.\/site\// }, leaveBundle) },
    ],
  });
}

/** A process that is running from `dist` never meets half a file. */
function replace(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.new`, text);
  renameSync(`${path}.new`, path);
}

/** Compiles `lib` to `dist`. It checks no types: `npm run typecheck` does. */
export async function compile() {
  const results = await Promise.all([compileModules(), bundleCommandLine()]);
  const outputs = new Map(
    results.flatMap(({ outputFiles }) => outputFiles.map(({ path, text }) => [path, text])),
  );
  const existing = new Set(filesIn(DIST, ".js"));
  for (const [path, text] of outputs) {
    if (!existing.has(path) || readFileSync(path, "utf8") !== text) replace(path, text);
  }
  for (const path of existing) if (!outputs.has(path)) rmSync(path);
  for (const path of filesIn(DIST, ".d.ts")) if (!outputs.has(path.replace(/d\.ts$/, "js"))) rmSync(path);
}
