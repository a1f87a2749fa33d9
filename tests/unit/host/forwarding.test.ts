import { expect, onTestFinished, test, vi } from "vitest";
import { listen } from "@/lib/host/server/listener.ts";
import { openPort } from "@/lib/host/server/port.ts";
import { clientAddress, publicUrl } from "@/lib/platform/http/request.ts";

/** The supervisor's port and an app process's server, in one process. The port hands over once `ready` is called. */
async function start(settings = {}) {
  const configuration = { host: "127.0.0.1", port: 0, proxies: 0, ...settings };
  const port = await openPort(configuration, "Wait.");
  const listener = await listen(configuration);
  onTestFinished(port.close);
  onTestFinished(listener.close);
  const ready = () =>
    port.handOverTo((socket) => {
      listener.take(socket);
      socket.resume();
      return true;
    });
  return { listener, ready, url: `http://127.0.0.1:${port.number}` };
}

/** A server that answers with the headers the app would be given. */
async function echo(settings?) {
  const { listener, ready, url } = await start(settings);
  ready();
  listener.handleWith(async (request, response) => void response.end(JSON.stringify(request.headers)));
  return { url, ask: async (headers) => new Headers(await (await fetch(url, { headers })).json()) };
}

const CLAIMS = {
  "x-interleave-client": "192.0.2.1",
  "x-interleave-pass": "guess",
  "x-forwarded-for": "192.0.2.2, [2001:db8::3]:443, 192.0.2.4:5678",
  "x-forwarded-host": "quiz.example.edu",
  "x-forwarded-proto": "https",
};

test("without a trusted proxy, nothing a client claims is believed", async () => {
  const { url, ask } = await echo();
  const seen = await ask(CLAIMS);
  expect([clientAddress(seen), publicUrl(seen)]).toEqual(["127.0.0.1", url]);
});

test.each([
  [1, "192.0.2.4"],
  [2, "2001:db8::3"],
  [4, "unknown"],
])("behind %i proxies the client is %s", async (proxies, client) => {
  const seen = await (await echo({ proxies })).ask(CLAIMS);
  expect([clientAddress(seen), publicUrl(seen)]).toEqual([client, "https://quiz.example.edu"]);
});

test.each([
  ["192.0.2.2, ::ffff:198.51.100.7", "198.51.100.7"],
  ["192.0.2.2, 2001:db8::7", "2001:db8::7"],
  ["192.0.2.2, _hidden", "unknown"],
  ["192.0.2.2,", "unknown"],
])("behind a proxy, %s is %s: neither the client's claim nor the proxy itself", async (chain, client) => {
  const { ask } = await echo({ proxies: 1 });
  expect(clientAddress(await ask({ "x-forwarded-for": chain }))).toBe(client);
});

test("a request that the app passes back to itself keeps its client and host", async () => {
  const first = await (await echo({ proxies: 1 })).ask(CLAIMS);
  const second = await (await echo()).ask([...first].filter(([name]) => name.startsWith("x-")));
  expect([clientAddress(second), publicUrl(second)]).toEqual(["192.0.2.4", "https://quiz.example.edu"]);
});

test("a form from the public address counts as same-origin, and one from elsewhere does not", async () => {
  const { url, ask } = await echo({ publicUrl: "https://quiz.example.edu" });
  expect((await ask({ origin: "https://quiz.example.edu" })).get("x-forwarded-host")).toBe(
    "quiz.example.edu",
  );
  expect((await ask({ origin: "https://other.example" })).get("x-forwarded-host")).toBe(new URL(url).host);
});

test("INTERLEAVE_URL wins over the request's host", () => {
  vi.stubEnv("INTERLEAVE_URL", "https://quiz.example.edu");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(publicUrl(new Headers({ host: "other.example" }))).toBe("https://quiz.example.edu");
});

test("it answers 503 until ready, and finishes the request in hand when it closes", async () => {
  const { listener, ready, url } = await start();
  const early = await fetch(url);
  expect([early.status, await early.text()]).toEqual([503, "Wait.\n"]);
  ready();
  listener.handleWith(async (_request, response) => {
    void listener.close();
    setTimeout(() => response.end("saved"), 100);
  });
  expect(await (await fetch(url)).text()).toBe("saved");
});
