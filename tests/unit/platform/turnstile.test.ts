import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import * as pool from "@/lib/platform/database/pool.ts";
import { passTurnstile } from "@/lib/platform/turnstile.ts";

test("a crowd begins in order, and a save that arrives behind it ends before most have begun", async () => {
  const events = [];
  const crowd = Array.from({ length: 20 }, (_, index) => passTurnstile().then(() => events.push(index)));
  for (let step = 0; step < 4; step++) await nextTurn();
  events.push("saved");
  await Promise.all(crowd);
  expect(events).toEqual([0, "saved", ...Array.from({ length: 19 }, (_, index) => index + 1)]);
});

test("the line waits while the database is crowded, but not for ever", async () => {
  const crowded = vi.spyOn(pool, "isPoolCrowded").mockReturnValue(true);
  onTestFinished(() => crowded.mockRestore());
  await passTurnstile();
  await passTurnstile();
  expect(crowded.mock.calls.length).toBeGreaterThanOrEqual(10);
});
