import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate as nextTurn } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, onTestFinished, test } from "vitest";
import { listen } from "@/lib/host/server/listener.ts";
import { createVisitor } from "../../support/visitor.ts";

test("an idle connection keeps nothing of the page that it was last sent", async () => {
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc");
  const listener = await listen({ proxies: 0 });
  const visitor = createVisitor(listener.ownUrl);
  onTestFinished(() => (visitor.close(), listener.close()));
  const rendering = new AsyncLocalStorage();
  let page;
  listener.handleWith(async (_request, response) => {
    await nextTurn();
    // Node keeps the date for a second, by a timer of its own.
    response.sendDate = false;
    page = new WeakRef({});
    rendering.run(page.deref(), () => response.end("A page"));
  });

  expect((await visitor.get("/")).headers.connection).toBe("keep-alive");
  await nextTurn();
  collectGarbage();
  expect(page.deref()).toBeUndefined();
});
