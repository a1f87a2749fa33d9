import { readdirSync, readFileSync } from "node:fs";
import { extname, join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import Negotiator from "negotiator";
import { PROJECT_ROOT } from "../../platform/project-root.ts";
import type { Handler } from "./listener.ts";

const BUILD = join(PROJECT_ROOT, ".next");
const TYPES: Readonly<Record<string, string>> = {
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
};

function loadAssets() {
  const files = readdirSync(join(BUILD, "static"), { recursive: true, withFileTypes: true });
  return new Map<string, { type: string; body: Buffer }>(
    files.flatMap(({ parentPath, name }) => {
      const [type, file] = [TYPES[extname(name)], join(parentPath, name)];
      return type
        ? [
            [
              `/_next/${relative(BUILD, file)}`,
              { type, body: gzipSync(readFileSync(file), { level: 9 }) },
            ] as const,
          ]
        : [];
    }),
  );
}

/** Serves the build's scripts and styles from memory. Next would compress them anew for each student of a class. */
export function withAssets(next: Handler): Handler {
  const assets = loadAssets();
  return async (request, response) => {
    const asset = request.method === "GET" ? assets.get(request.url ?? "") : undefined;
    if (!asset || !new Negotiator(request).encoding(["gzip"])) return next(request, response);
    response
      .writeHead(200, {
        "content-type": asset.type,
        "content-encoding": "gzip",
        "content-length": asset.body.length,
        // A file's name changes with its content.
        "cache-control": "public, max-age=31536000, immutable",
        vary: "accept-encoding",
      })
      .end(asset.body);
  };
}
