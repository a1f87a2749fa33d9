import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { safePath } from "../../platform/log-safety.ts";
import { log } from "../../platform/log.ts";
import { codeOf, reasonOf, StartupError } from "../../platform/startup-error.ts";
import type { Configuration } from "../site/configuration.ts";
import { settleForwarding } from "./forwarding.ts";
import { secure } from "./security.ts";

const DRAIN_MS = 8000;
// Longer than the usual proxy's 60 s, so that it never sends a request down a closing connection.
const KEEP_ALIVE_MS = 65_000;
// A whole class connects at the moment an exam opens.
const BACKLOG = 4096;

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface Listener {
  readonly server: Server;
  readonly port: number;
  /** Where this computer reaches the server. */
  readonly localUrl: string;
  readonly loopbackOnly: boolean;
  handleWith(handler: Handler): void;
  /** Lets the requests in hand finish, for a while, and then hangs up. */
  close(): Promise<void>;
}

function localUrlOf({ address, family, port }: AddressInfo): string {
  if (["0.0.0.0", "::", "127.0.0.1"].includes(address)) return `http://localhost:${port}`;
  return `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;
}

function logRequest(
  { method, url = "" }: IncomingMessage,
  { statusCode: status }: ServerResponse,
  ms: number,
) {
  const level = status >= 500 ? "warn" : "debug";
  if (log.isLevelEnabled(level))
    log[level]({ method, path: safePath(url), status, ms: Math.round(ms) }, "request");
}

/** Takes the port at once, and answers 503 with `notice` until it is given a handler. */
export async function listen(configuration: Configuration, notice: string): Promise<Listener> {
  const { host, port } = configuration;
  let inHand = 0;
  let handler: Handler = async (_request, response) => {
    const headers = { "content-type": "text/plain; charset=utf-8", "retry-after": "5", refresh: "5" };
    response.writeHead(503, headers).end(`${notice}\n`);
  };

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    inHand++;
    const began = performance.now();
    response.once("close", () => {
      inHand--;
      logRequest(request, response, performance.now() - began);
    });
    settleForwarding(request, configuration);
    secure(request, response);
    handler(request, response).catch((error: unknown) => {
      log.error({ err: error }, "a request failed");
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    });
  });

  await once(server.listen({ host, port, backlog: BACKLOG }), "listening").catch((error: unknown) => {
    throw codeOf(error) === "EADDRINUSE"
      ? new StartupError("serve.portTaken", { port })
      : new StartupError("serve.cannotListen", { host, port, reason: codeOf(error) ?? reasonOf(error) });
  });

  const bound = server.address() as AddressInfo;
  return {
    server,
    port: bound.port,
    localUrl: localUrlOf(bound),
    loopbackOnly: bound.address.startsWith("127.") || bound.address === "::1",
    handleWith(next) {
      handler = next;
    },
    async close() {
      server.close();
      const deadline = Date.now() + DRAIN_MS;
      while (inHand > 0 && Date.now() < deadline) await sleep(20);
      server.closeAllConnections();
    },
  };
}
