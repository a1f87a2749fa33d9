import { expect, test } from "vitest";
import { safePath } from "@/lib/platform/log-safety.ts";
import { captureConsole, createLog } from "@/lib/platform/log.ts";

function logged(write) {
  const lines = [];
  write(createLog("debug", { write: (line) => lines.push(line) }));
  expect(lines.join()).not.toContain("hunter2");
  return lines.map((line) => JSON.parse(line));
}

function thrown(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

test("private fields are hidden at any depth, and the rest are kept", () => {
  const variantId = "0193a1b2-0000-7000-8000-000000000000";
  const fields = { variantId, a: [{ b: { answer: { order: "hunter2" }, clientSecret: "hunter2", n: 2 } }] };
  expect(logged((log) => log.info(fields, "marked"))).toMatchObject([
    { level: "info", msg: "marked", variantId, a: [{ b: { answer: "[hidden]", n: 2 } }] },
  ]);
});

test.each([
  ["what a parser quotes", thrown(() => JSON.parse('["a", hunter2]')), "is not valid JSON"],
  ["a database's detail", Object.assign(new Error("duplicate key"), { detail: "hunter2" }), "duplicate key"],
  ["an address's password", new Error("no postgresql://me:hunter2@db/marks"), "db/marks"],
  ["a query string", new Error("no https://lms/a?code=hunter2 today"), "https://lms/a?[hidden] today"],
  ["a token", new Error(`bad link hunter2${"x".repeat(36)}`), "bad link"],
  ["an email", new Error("rejected <hunter2@example.edu>"), "rejected"],
  ["a cause", new Error("outer", { cause: new Error('got "hunter2"') }), "outer"],
  ["further lines", new Error("first\n    at hunter2"), "first"],
])("an error is logged without %s", (_, err, kept) => {
  const [line] = logged((log) => [log.error({ err }, "failed"), log.error(err)]);
  expect(line.err.message).toContain(kept);
  expect(line.err.stack.join()).toContain("log.test.ts");
});

test("what libraries print becomes a log line", () => {
  const lines = logged((log) => {
    const undo = captureConsole(log);
    console.error("\x1b[31m⨯\x1b[0m", new TypeError('no "hunter2"'), { given: "hunter2" });
    undo();
  });
  expect(lines).toMatchObject([{ level: "error", err: { type: "TypeError", message: "no [hidden]" } }]);
});

test.each([
  ["/setup/Zm9v_YmFy-0123456789", "/setup/*"],
  ["/join/abcdefgh", "/join/*"],
  ["/api/v1/run?schedule=r1", "/api/v1/run"],
])("the path %s is logged as %s", (url, path) => expect(safePath(url)).toBe(path));
