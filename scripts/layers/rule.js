import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { ROOT } from "../paths.js";
import { readModule } from "./imports.js";
import { isServerOnly, whyForbidden, whyMisplaced } from "./layers.js";

/** The files through which importing `target` would bring server code into a browser, if it would. */
function roadToServer(target, seen = new Set()) {
  if (isServerOnly(target)) return [target];
  const path = join(ROOT, target);
  if (seen.has(target) || !/\.tsx?$/.test(target) || !existsSync(path)) return undefined;
  seen.add(target);
  const { directive, imports } = readModule(target, readFileSync(path, "utf8"));
  // A browser gets only the address of a server action.
  if (directive === "use server") return undefined;
  for (const next of imports) {
    const road = roadToServer(next.target, seen);
    if (road) return [target, ...road];
  }
  return undefined;
}

function whyNotInBrowser(target) {
  const road = roadToServer(target);
  return road && `This would send server code to a browser: ${road.join(" → ")}.`;
}

/** The ESLint rule that holds every file of `app` and `lib` to its layer. */
export const layersRule = {
  meta: { type: "problem", schema: [] },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      const file = relative(ROOT, filename);
      const { directive, imports } = readModule(file, sourceCode.text);
      const report = (at, why) =>
        why &&
        context.report({ loc: sourceCode.getLocFromIndex(at), message: `${why} See docs/architecture.md.` });

      report(0, whyMisplaced(file));
      if (file.startsWith("app/_server/") && !imports.some(({ target }) => target === "server-only"))
        report(0, 'A file in app/_server imports "server-only".');
      for (const { target, at } of imports) {
        report(at, whyForbidden(file, target));
        if (directive === "use client") report(at, whyNotInBrowser(target));
      }
    },
  }),
};
