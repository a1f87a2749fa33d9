import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { passTurnstile } from "@/lib/platform/turnstile.ts";

test("a crowd begins in order, and a save that arrives behind it ends before most have begun", async () => {
  const events = [];
  const crowd = Array.from({ length: 20 }, (_, index) => passTurnstile().then(() => events.push(index)));
  for (let step = 0; step < 4; step++) await nextTurn();
  events.push("saved");
  await Promise.all(crowd);
  expect(events).toEqual([0, "saved", ...Array.from({ length: 19 }, (_, index) => index + 1)]);
});
