import fc from "fast-check";
import { expect, test } from "vitest";
import { readSchedule } from "@/lib/engine/schedule/parse.ts";
import { readPlain } from "@/lib/engine/schedule/read-plain.ts";

const tx = fc.constantFrom("0", "1", "2", "3", "02", "999999999");
const item = fc.constantFrom("x", "Y", "t", "commit", "null", "and", "x0", "a".repeat(64), "a".repeat(65));
const step = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.tuple(fc.constantFrom("r", "w"), tx, item).map(([a, b, c]) => `${a}${b}(${c})`),
  },
  fc.tuple(fc.constantFrom("c", "a"), tx).map(([verb, number]) => verb + number),
);
const texts = fc
  .tuple(fc.array(step, { maxLength: 6 }), fc.constantFrom(" ", "; ", ", ", ""))
  .map(([steps, separator]) => steps.join(separator));

test("the short cut reads what the full reader does, and nothing that it would warn of or refuse", () => {
  const taken = fc.sample(texts, { seed: 1, numRuns: 2000 }).filter((text) => readPlain(text, 100));
  expect(taken.length).toBeGreaterThan(300);
  for (const text of taken) {
    // A line break at the end is enough to leave the short cut.
    expect(readPlain(`${text}\n`, 100)).toBeUndefined();
    const [short, full] = [readSchedule(text), readSchedule(`${text}\n`)];
    const last = full.schedule.length - 1;
    expect({ ...short, locate: short.locate(last) }, text).toEqual({ ...full, locate: full.locate(last) });
  }
});

test("it leaves a schedule over the limit to the full reader", () => {
  expect(readPlain("r1(x) c1", 2)).toHaveLength(2);
  expect(readPlain("r1(x) c1", 1)).toBeUndefined();
});
