import { once } from "node:events";
import { createServer, request } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { readLimited } from "@/lib/platform/http/api.ts";
import { Refusal } from "@/lib/platform/refusal.ts";

test("a body that the sender cuts off is refused as one to send again, and is no fault", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const { port } = server.address();
  const sender = request({ host: "127.0.0.1", port, method: "PUT", headers: { "content-length": 100 } });
  sender.on("error", () => {}).write("{");
  const [incoming] = await once(server, "request");
  const outcome = readLimited(incoming.iterator({ destroyOnReturn: false })).catch((error) => error);
  sender.destroy();
  expect(await outcome).toBeInstanceOf(Refusal);
  expect(await outcome).toMatchObject({ code: "unavailable" });
});
