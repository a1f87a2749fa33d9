import { expect, test } from "vitest";
import { canWait } from "@/lib/host/server/crowded-pages.ts";

test.for([
  ["GET /", true],
  ["GET /?_rsc=1", true],
  ["GET /sign-in?next=/", true],
  ["POST /sign-in", true],
  ["GET /assignments/a1?_rsc=1", true],
  ["POST /assignments/a1", false],
  ["GET /assignments/a1/exam", false],
  ["GET /assignments/a1/live", false],
  ["POST /assignments/a1/extensions", false],
  ["GET /api/health", false],
])("%s waits behind saves: %s", ([line, waits]) => {
  const [method, url] = line.split(" ");
  expect(canWait({ method, url })).toBe(waits);
});
