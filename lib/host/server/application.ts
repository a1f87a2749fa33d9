import { setFlagsFromString } from "node:v8";
import { log } from "../../platform/log.ts";
import { PROJECT_ROOT } from "../../platform/project-root.ts";
import type { Orders } from "./app-processes.ts";
import type { Listener } from "./listener.ts";

/** Runs Next in this process. It reads the environment as it loads, so that must be complete by now. */
export async function loadApplication({ server, ownUrl }: Listener, { port, development }: Orders) {
  Object.assign(process.env, {
    NODE_ENV: development ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
    // Where Next fetches its own pages. Left to guess, it tries HTTPS on this port when behind a proxy.
    __NEXT_PRIVATE_ORIGIN: ownUrl,
  });
  // With memory to spare, V8 lets garbage grow to four times what is alive before it collects.
  setFlagsFromString("--heap-growing-percent=40");
  // Node 20 otherwise spends a third of a core on optimising code that a class runs only a little. Later ones differ.
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--interrupt-budget=1000000");
  const { default: next } = await import("next");
  const application = next({
    dir: PROJECT_ROOT,
    dev: development,
    port,
    httpServer: server,
    turbopack: true,
  });
  await application.prepare();
  return application;
}

/** A page and a route. Neither changes anything for a visitor who is not signed in. */
const FIRST_PATHS = ["/sign-in", "/account/data"];

/** Next loads much of itself at its first page and its first route, which would stall whoever was being served then. */
export async function warmUp({ ownUrl }: Listener): Promise<void> {
  for (const path of FIRST_PATHS) {
    await fetch(ownUrl + path, { redirect: "manual" })
      .then((response) => response.arrayBuffer())
      .catch((error: unknown) => log.debug({ err: error, path }, "warming up failed"));
  }
}
