import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { createServer, type AddressInfo, type Socket } from "node:net";
import { log } from "../../platform/log.ts";
import { codeOf, reasonOf, StartupError } from "../../platform/startup-error.ts";
import type { Configuration } from "../site/configuration.ts";

// A whole class connects at the moment an exam opens.
const BACKLOG = 4096;
const NOTICE_PATIENCE_MS = 10_000;

/** The site's one port. It stays taken while app processes come and go. */
export interface Port {
  readonly number: number;
  /** Where this computer reaches the server. */
  readonly localUrl: string;
  readonly loopbackOnly: boolean;
  /** `take` gets each new connection unread, and says whether anyone could take it. */
  handOverTo(take: (socket: Socket) => boolean): void;
  close(): void;
}

function localUrlOf({ address, family, port }: AddressInfo): string {
  if (["0.0.0.0", "::", "127.0.0.1"].includes(address)) return `http://localhost:${port}`;
  return `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;
}

/** Answers 503 and hangs up, so that the next request can reach an app process. */
function noticeGiver(notice: string): (socket: Socket) => void {
  const server = createHttpServer((_request, response) => {
    const headers = {
      "content-type": "text/plain; charset=utf-8",
      "x-content-type-options": "nosniff",
      "retry-after": "5",
      refresh: "5",
      connection: "close",
    };
    response.writeHead(503, headers).end(`${notice}\n`);
  }).setTimeout(NOTICE_PATIENCE_MS);
  return (socket) => {
    server.emit("connection", socket);
    socket.resume();
  };
}

/** Takes the port at once, and answers with `notice` whenever nobody takes a connection. */
export async function openPort({ host, port }: Configuration, notice: string): Promise<Port> {
  const giveNotice = noticeGiver(notice);
  let take: (socket: Socket) => boolean = () => false;
  const server = createServer({ pauseOnConnect: true, noDelay: true, allowHalfOpen: true }, (socket) => {
    socket.on("error", () => socket.destroy());
    if (!take(socket)) giveNotice(socket);
  });
  await once(server.listen({ host, port, backlog: BACKLOG }), "listening").catch((error: unknown) => {
    throw codeOf(error) === "EADDRINUSE"
      ? new StartupError("serve.portTaken", { port })
      : new StartupError("serve.cannotListen", { host, port, reason: codeOf(error) ?? reasonOf(error) });
  });
  server.on("error", (error) => log.error({ err: error }, "a connection could not be accepted"));

  const bound = server.address() as AddressInfo;
  return {
    number: bound.port,
    localUrl: localUrlOf(bound),
    loopbackOnly: bound.address.startsWith("127.") || bound.address === "::1",
    handOverTo(next) {
      take = next;
    },
    close: () => void server.close(),
  };
}
