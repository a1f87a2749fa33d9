import { expect, test } from "vitest";
import { localPath } from "@/lib/platform/http/request.ts";

test.each([
  "https://example.test/",
  "//example.test",
  "/\\example.test",
  "/\t/example.test",
  "/.//example.test",
  "courses",
  undefined,
])("%j leads home", (target) => expect(localPath(target)).toBe("/"));

test("a path of this site keeps its query", () => {
  expect(localPath("/join/ABCD-2345?a=1&_rsc=x")).toBe("/join/ABCD-2345?a=1");
});
