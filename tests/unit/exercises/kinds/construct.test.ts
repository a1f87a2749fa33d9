import { expect, test } from "vitest";
import { checkDraft } from "@/lib/exercises/answer.ts";
import { sheetOf } from "@/lib/exercises/variant.ts";
import { variantsOf } from "../support/variants.ts";
import { worked } from "../support/worked.ts";

const { submit } = worked("construct", {
  goal: "view-only",
  required: "w2(y) w1(y)",
  mostAccesses: 5,
  example: "r1(y) w2(y) w1(y) w3(y) c1 c2 c3",
});
const mark = (schedule) => submit({ schedule });

test.each([
  "w1(saldo) w2(saldo) w2(y) w1(y) w3(y) c3 c1 c2",
  "T1:R(Y), T2:W(Y), T2:Commit, T1:W(Y), T1:Commit, T3:W(Y), T3:Commit",
  "b1; l1(Y); e2(Y); e1(Y); e3(Y); c1; c2; c3",
])("%s qualifies", (schedule) => {
  expect(mark(schedule)).toEqual({ score: 1, notes: "", diagnoses: [] });
});

test.each([
  [
    "w2(y) w1(y) w3(y) c1 c2 c3",
    0.25,
    "Not met: It is not conflict serializable. The precedence graph has no cycle",
  ],
  ["r1(y) w2(y) w1(y) r3(x) c1 c2 c3", 0.5, "Not met: It is view serializable. T1 must come before T2"],
  ["r1(y) w2(y) w1(y) r3(y) c1 c2 c3", 0.5, "Moving or changing one operation would make it right"],
  ["w2(y) c2 w1(y) c1 w3(y) c3", 0, "Not met: It is not conflict serializable."],
  ["w2(y) w1(y) c1 c2", 0, "Not met: It is not conflict serializable."],
  ["r1(x) w2(x) w1(x) w3(x) c1 c2 c3", 0.25, "Not met: It contains w2(y), w1(y)"],
  ["r1(y) w2(y) w1(y) w3(y) c1 c2", 0.6, "Not met: Its transactions are"],
  ["r1(y) w2(y) w1(y) w3(y) r4(x) c1 c2 c3 a4", 0.6, "Not met: Its transactions are"],
  ["r1(a) r1(b) r1(y) w2(y) w1(y) w3(y) c1 c2 c3", 0.75, "Not met: It has at most 5"],
])("%s earns %d and is told why", (schedule, score, note) => {
  expect(mark(schedule)).toMatchObject({ score, notes: expect.stringContaining(note) });
});

test("an unreadable schedule is a fine draft, and is refused as a submission with its place", () => {
  const { parts } = sheetOf(variantsOf("construct", 1)[0]);
  expect(checkDraft(parts, { schedule: "r1(x) w2(" })).toEqual({ answer: { schedule: "r1(x) w2(" } });
  expect(mark("r1(x) w2(").refusal).toMatch(/cannot be read. Line 1, column 9: .* No try was used/);
  expect(mark("r1(x) ".repeat(61)).refusal).toContain("60");
  for (const schedule of ["r1(\0)", "\ud800", "x".repeat(2001)])
    expect(checkDraft(parts, { schedule })).toHaveProperty("refusal");
});

test("the sheet does not hold the example", () => {
  for (const variant of variantsOf("construct", 10)) {
    const lastFirst = (a, b) => b.match(/\d+/)[0] - a.match(/\d+/)[0];
    const example = variant.problem.example.split(" ").sort(lastFirst).join(" ");
    const withAnother = { ...variant, problem: { ...variant.problem, example } };
    expect(withAnother).not.toEqual(variant);
    expect(sheetOf(withAnother)).toEqual(sheetOf(variant));
  }
});

test.each([
  ["view-only", "r1(x) w2(x) w1(x) r3(y) c1 c2 c3", "blind-write-suffices"],
  ["not-serializable", "r1(x) r2(x) w2(y) r1(y) c1 c2", "reads-conflict"],
  ["unrecoverable", "w1(x) r2(x) c1 c2", "dirty-read-is-unrecoverable"],
  ["cascadeless-only", "r1(x) w2(x) c1 c2", "strict-protects-readers"],
  ["strict-not-serializable", "r1(x) w2(x) w1(x) c1 c2", "strict-ignores-overwrites"],
  ["serializable-not-lockable", "w1(x) r2(x) c1 c2", "basic-locks-held-to-commit"],
  ["lost-update", "w1(x) w2(x) c1 c2", "any-overwrite-is-a-lost-update"],
  ["write-skew", "r1(x) r2(x) w1(x) w2(x) c1 c2", "write-skew-may-share-writes"],
  ["read-skew", "r1(x) w2(x) c2 r1(x) c1", "read-skew-on-one-item"],
])("for %s, %s is recognised as %s, and a serial schedule as nothing", (goal, schedule, id) => {
  const [{ problem }] = variantsOf("construct", 1, { options: { goal } });
  const { submit } = worked("construct", problem);
  expect(submit({ schedule }).diagnoses).toEqual([id]);
  expect(submit({ schedule }).score).toBeLessThanOrEqual(0.5);
  expect(submit({ schedule: "r1(x) w1(x) c1 r2(x) w2(x) c2" }).diagnoses).toEqual([]);
});
