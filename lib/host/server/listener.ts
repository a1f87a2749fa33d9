import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { safePath } from "../../platform/log-safety.ts";
import { log } from "../../platform/log.ts";
import type { Configuration } from "../site/configuration.ts";
import { settleForwarding } from "./forwarding.ts";
import { secure } from "./security.ts";

const DRAIN_MS = 8000;
// Longer than the usual proxy's 60 s, so that it never sends a request down a closing connection.
const KEEP_ALIVE_MS = 65_000;

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export interface Listener {
  readonly server: Server;
  /** Reaches this very process, which the site's port may not. */
  readonly ownUrl: string;
  /** Serves a connection that the supervisor has accepted. */
  take(socket: Socket): void;
  handleWith(handler: Handler): void;
  /** Lets the requests in hand finish, for a while, and then hangs up. */
  close(): Promise<void>;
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

/** A timer keeps the context that it was set in, so an idle connection would hold all that its last page was made from. */
function restartIdleTimer(socket: Socket): void {
  if (socket.timeout) socket.setTimeout(socket.timeout);
}

/** An app process's HTTP server. It listens on loopback only, for the pages that Next fetches from itself. */
export async function listen(configuration: Configuration): Promise<Listener> {
  const outsideAnyRequest = AsyncLocalStorage.snapshot();
  let inHand = 0;
  let handler: Handler = async (_request, response) => void response.writeHead(503).end();

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    inHand++;
    const { socket } = request;
    const began = performance.now();
    response.once("close", () => {
      inHand--;
      outsideAnyRequest(() => restartIdleTimer(socket));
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

  await once(server.listen({ host: "127.0.0.1", port: 0 }), "listening");

  return {
    server,
    ownUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    take(socket) {
      // As HTTP's own sockets are: a client may end its side and still wait for the answer.
      socket.allowHalfOpen = true;
      server.emit("connection", socket);
    },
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
