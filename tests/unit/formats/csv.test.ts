import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { csvOf, csvStream } from "@/lib/formats/csv.ts";

test("text that would be a formula stays text, and numbers stay numbers", () => {
  expect(csvOf([["=1+1", "+a", "-b", "@c", " =d", "a;=b", -1.5, null]], { bom: false })).toBe(
    `'=1+1,'+a,'-b,'@c,' =d,"a;=b",-1.5,\r\n`,
  );
});

test.each([true, false])("a streamed file is the whole file, with a byte-order mark: %s", async (bom) => {
  const rows = Array.from({ length: 2500 }, (_, index) => [`=Ñ ${index}`, index, null]);
  expect((await buffer(csvStream(rows, { bom }))).toString()).toBe(csvOf(rows, { bom }));
});

test("a stream takes rows only as it is read, and lets them go when the reader does", async () => {
  const seen = { rows: 0, closed: false };
  async function* endless() {
    try {
      for (;;) yield [++seen.rows];
    } finally {
      seen.closed = true;
    }
  }
  const stream = csvStream(endless(), { bom: false });
  await stream.next();
  await stream.return(undefined);
  expect(seen).toEqual({ rows: 1000, closed: true });
});
