import { relative } from "node:path";
import { buildSync } from "esbuild";
import { LIB } from "./paths.js";

function exportsOf(source) {
  const { metafile } = buildSync({
    stdin: { contents: source, loader: "ts" },
    format: "esm",
    metafile: true,
    write: false,
  });
  return Object.values(metafile.outputs).flatMap((output) => output.exports);
}

/**
 * Next would copy a module of `lib` into each bundle that uses it, and with it the database pool and every cache.
 * This puts a stand-in there, which hands on the compiled module that the server itself has loaded.
 */
export default function standIn(source) {
  const compiled = relative(LIB, this.resourcePath).replace(/\.ts$/, ".js");
  // Not a variable of the stand-in, whose name the module might export.
  const address = `process.env.COMPILED_LIB_URL + ${JSON.stringify(`/${compiled}`)}`;
  return `
    import "server-only";
    export const { ${exportsOf(source).join(", ")} } = await import(/* turbopackIgnore: true */ ${address});
  `;
}
