import { randomBytes } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { CLIENT_HEADER } from "../../platform/http/request.ts";
import type { Configuration } from "../site/configuration.ts";

// After an action redirects, Next fetches the new page from this server with the action's headers.
// This pass marks those as already settled, so the page still sees the real client and host.
const PASS_HEADER = "x-interleave-pass";
const PASS = randomBytes(24).toString("hex");

const fromItself = new WeakSet<IncomingMessage>();

/** Known once its forwarding is settled. */
export const isFromItself = (request: IncomingMessage) => fromItself.has(request);

const entriesOf = (header: string | string[] | undefined) =>
  [header ?? []].flat().flatMap((line) => line.split(",").map((entry) => entry.trim()));

/** Some proxies add a port, and a dual-stack socket shows IPv4 in IPv6 form. */
function bareAddress(text = ""): string | undefined {
  const address = text.replace(/^\[(.*)\](?::\d+)?$|^(?:::ffff:)?([\d.]+)(?::\d+)?$/i, "$1$2");
  return isIP(address) ? address : undefined;
}

/** Overwrites the headers that say who is asking and by which address, believing only trusted proxies. */
export function settleForwarding(
  request: IncomingMessage,
  { proxies, publicUrl }: Pick<Configuration, "proxies" | "publicUrl">,
): void {
  const { headers, socket } = request;
  if (headers[PASS_HEADER] === PASS) return void fromItself.add(request);
  const forwarded = (name: string) => (proxies > 0 ? entriesOf(headers[`x-forwarded-${name}`]) : []);
  // Each proxy appends the address it saw. Whatever stands before those is the client's own claim.
  // A list that is too short or unreadable names nobody: the proxy's own address may be in an exam's allowed networks.
  const chain = forwarded("for");
  const client = bareAddress(chain.length > 0 ? chain.at(-proxies) : socket.remoteAddress) ?? "unknown";
  // Next refuses an action whose origin is not the host, and not every proxy passes the host on.
  const site = publicUrl && headers.origin === publicUrl ? new URL(publicUrl) : undefined;
  const host = site?.host ?? (forwarded("host")[0] || headers.host) ?? "localhost";
  const secure = site ? site.protocol === "https:" : forwarded("proto")[0] === "https";

  headers[PASS_HEADER] = PASS;
  headers[CLIENT_HEADER] = client;
  headers["x-forwarded-for"] = client;
  headers["x-forwarded-host"] = host;
  headers["x-forwarded-proto"] = secure ? "https" : "http";
}
