import { readFileSync } from "node:fs";
import { Agent, request as httpRequest } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { PROJECT_ROOT } from "@/lib/platform/project-root.ts";

const { encodeReply } = createRequire(import.meta.url)(
  "next/dist/compiled/react-server-dom-turbopack/client.edge.js",
);

const { computeCacheBustingSearchParam } = createRequire(import.meta.url)(
  "next/dist/shared/lib/router/utils/cache-busting-search-param.js",
);

/** What the router says that it has already: the layout, and the home page. */
const FROM_HOME = encodeURIComponent(JSON.stringify(["", { children: ["__PAGE__", {}] }]));
const PATIENCE_MS = 30_000;
let actions;

/** The build's server actions by `file#name`, each with its id and a page that serves it. */
export function serverActions() {
  const read = () =>
    JSON.parse(readFileSync(join(PROJECT_ROOT, ".next/server/server-reference-manifest.json"), "utf8"));
  return (actions ??= new Map(
    Object.entries(read().node).map(([id, { filename, exportedName, workers }]) => [
      `${filename}#${exportedName}`,
      { id, pages: Object.keys(workers) },
    ]),
  ));
}

export function formOf(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  return form;
}

/** Speaks to the site as one person's browser would, with cookies and connections of its own, but runs no script. */
export function createVisitor(url, cookies = {}, connections = Infinity) {
  // Only with a timeout of its own does Node drop an idle connection before the server says that it will. Without, a
  // request may meet the closing connection, and fail where a browser would send it again.
  const agent = new Agent({ keepAlive: true, maxSockets: connections, timeout: 300_000 });
  const jar = new Map(Object.entries(cookies));

  async function send(method, path, { headers = {}, body, timeout = PATIENCE_MS } = {}) {
    const cookie = [...jar].map((pair) => pair.join("=")).join("; ");
    const response = await new Promise((resolve, reject) => {
      const sent = {
        cookie,
        "accept-encoding": "gzip",
        ...(method !== "GET" && { origin: url }),
        ...headers,
      };
      const request = httpRequest(url + path, { method, agent, headers: sent, timeout }, resolve);
      request.on("timeout", () => request.destroy(new Error(`${method} ${path} got no answer`)));
      request.on("error", reject).end(body);
    });
    for (const line of response.headers["set-cookie"] ?? [])
      jar.set(...line.match(/^([^=]+)=([^;]*)/).slice(1));
    const bytes = await buffer(response);
    const text = () =>
      (response.headers["content-encoding"] === "gzip" ? gunzipSync(bytes) : bytes).toString();
    return {
      status: response.statusCode,
      headers: response.headers,
      bytes,
      text,
      json: () => JSON.parse(text()),
    };
  }

  return {
    send,
    get: (path, headers = {}) => send("GET", path, { headers }),
    /** The payload that a click on a link fetches, in place of the whole page. */
    async navigate(path) {
      const hash = await computeCacheBustingSearchParam(undefined, undefined, FROM_HOME, undefined);
      return send("GET", `${path}${path.includes("?") ? "&" : "?"}_rsc=${hash}`, {
        headers: { rsc: "1", "next-router-state-tree": FROM_HOME },
      });
    },
    sendJson: (method, path, value) =>
      send(method, path, { headers: { "content-type": "application/json" }, body: JSON.stringify(value) }),
    /** Calls a server action from the page at `path`. */
    async act(path, name, args, headers = {}) {
      const encoded = new Response(await encodeReply(args));
      return send("POST", path, {
        headers: {
          "next-action": serverActions().get(name).id,
          accept: "text/x-component",
          "content-type": encoded.headers.get("content-type"),
          ...headers,
        },
        body: Buffer.from(await encoded.arrayBuffer()),
      });
    },
    close: () => agent.destroy(),
  };
}

/** The scripts, styles and fonts that a page names. Only browsers too old for modules fetch the polyfills. */
export const assetsIn = (html) => [
  ...new Set(
    html.replace(/<script[^>]* noModule[^>]*>/gi, "").match(/\/_next\/static\/[\w./~-]+\.(js|css|woff2)/g),
  ),
];
