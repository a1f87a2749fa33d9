import { expect, test } from "vitest";
import { MOST_WAITING, paced } from "@/lib/study/playground/pacing.ts";

test("other work gets in between two analyses, even after one that fails", async () => {
  const order = [];
  const failing = paced(() => {
    setImmediate(() => order.push("autosave"));
    for (const until = performance.now() + 5; performance.now() < until;);
    throw new Error("first");
  });
  const second = paced(() => order.push("second"));
  await expect(failing).rejects.toThrow("first");
  await second;
  expect(order).toEqual(["autosave", "second"]);
});

test("a full line is refused, and drains", async () => {
  const outcomes = await Promise.allSettled(Array.from({ length: MOST_WAITING + 1 }, () => paced(() => 1)));
  expect(outcomes.filter(({ status }) => status === "rejected")).toMatchObject([
    { reason: { code: "too-many" } },
  ]);
  expect(await paced(() => 2)).toBe(2);
});
