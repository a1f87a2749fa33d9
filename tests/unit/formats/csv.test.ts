import { expect, test } from "vitest";
import { csvOf } from "@/lib/formats/csv.ts";

test("text that would be a formula stays text, and numbers stay numbers", () => {
  expect(csvOf([["=1+1", "+a", "-b", "@c", " =d", "a;=b", -1.5, null]], { bom: false })).toBe(
    `'=1+1,'+a,'-b,'@c,' =d,"a;=b",-1.5,\r\n`,
  );
});
