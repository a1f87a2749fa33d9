import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import Negotiator from "negotiator";
import { PROJECT_ROOT } from "../../platform/project-root.ts";
import type { Handler } from "./listener.ts";

const BUILD = join(PROJECT_ROOT, ".next");
const TYPES: Readonly<Record<string, string>> = {
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".woff2": "font/woff2",
};

function loadAssets() {
  const assets = new Map<string, { type: string; gzipped: boolean; body: Buffer }>();
  for (const path of readdirSync(join(BUILD, "static"), { recursive: true, encoding: "utf8" })) {
    const type = TYPES[extname(path)];
    if (!type) continue;
    const bytes = readFileSync(join(BUILD, "static", path));
    // A font is compressed already.
    const gzipped = type.startsWith("text/");
    assets.set(`/_next/static/${path}`, {
      type,
      gzipped,
      body: gzipped ? gzipSync(bytes, { level: 9 }) : bytes,
    });
  }
  return assets;
}

/** Serves the build's scripts, styles and fonts from memory. Next would compress them anew for each student of a class. */
export function withAssets(next: Handler): Handler {
  const assets = loadAssets();
  return async (request, response) => {
    const asset = request.method === "GET" ? assets.get(request.url ?? "") : undefined;
    if (!asset || (asset.gzipped && !new Negotiator(request).encoding(["gzip"])))
      return next(request, response);
    response
      .writeHead(200, {
        "content-type": asset.type,
        ...(asset.gzipped && { "content-encoding": "gzip" }),
        "content-length": asset.body.length,
        // A file's name changes with its content.
        "cache-control": "public, max-age=31536000, immutable",
        vary: "accept-encoding",
      })
      .end(asset.body);
  };
}
