import { expect, test } from "vitest";
import { op, stamp, txs } from "@/lib/language/message.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";

const read = op({ kind: "read", tx: 1, item: "x" });

test("lists follow the language", () => {
  expect(createSpeaker("en").text(txs([1, 2, 3]))).toBe("T1, T2 and T3");
  expect(createSpeaker("es").text(txs([1, 2], "or"))).toBe("T1 o T2");
});

test("operations and stamps follow the preset", () => {
  expect(createSpeaker("en").text(read)).toBe("r1(x)");
  expect(createSpeaker("en", "ramakrishnan").text(read)).toBe("T1:R(X)");
  expect(createSpeaker("en", "gama-moreno").text(read)).toBe("<T1, r, x>");
  expect(createSpeaker("en", "silberschatz").text(stamp("write", "x"))).toBe("w-ts(x)");
});
