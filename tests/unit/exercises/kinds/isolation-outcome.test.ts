import { expect, test } from "vitest";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { explanationOf, generateVariant, solutionOf } from "@/lib/exercises/variant.ts";

const adopted = (schedule, options) =>
  generateVariant({ kind: "isolation-outcome", difficulty: "medium", seed: "1", schedule, options });

/** x starts at 50. T1 stores 41 and T2 stores 42. */
function twoUpdates(model) {
  const variant = adopted("r1(x) r2(x) w1(x) c1 w2(x) c2", { model, level: "repeatable-read" });
  const problem = { ...variant.problem, rows: [{ key: "x", value: 50 }], stores: { 2: 41, 4: 42 } };
  return { ...variant, problem };
}

const QUIET = { waits: "never", fails: "never" };
const READS = { 0: { value: "50" }, 1: { value: "50" } };

test.each([
  [
    "locking",
    { 1: { waits: "2", fails: "never" }, 2: { waits: "never", fails: "4" } },
    "41",
    { weakest: "repeatable-read" },
  ],
  ["postgresql", { 1: QUIET, 2: { waits: "never", fails: "4" } }, "41", { weakest: "repeatable-read" }],
  ["innodb", { 1: QUIET, 2: QUIET }, "42", { weakest: "serializable" }],
  ["snapshot", { 1: { fails: "never" }, 2: { fails: "5" } }, "41", { occurs: "no" }],
])("two reads and two updates at repeatable read, under %s", (model, sessions, value, rest) => {
  expect(solutionOf(twoUpdates(model))).toEqual({ sessions, reads: READS, final: { 0: { value } }, ...rest });
});

test("missing a failure costs once: the final value that follows from it earns its marks", () => {
  const answer = { sessions: { 1: QUIET, 2: QUIET }, reads: READS, final: { 0: { value: "42" } } };
  const { credits } = markAnswer(twoUpdates("postgresql"), answer);
  expect(credits.sessions).toMatchObject({ score: 0.1238, slips: ["2:fails"] });
  expect(credits.final).toMatchObject({ score: 1, followed: ["0:value"] });
  const unfounded = { ...answer, final: { 0: { value: "50" } } };
  expect(markAnswer(twoUpdates("postgresql"), unfounded).credits.final.score).toBe(0);
});

test("finding the wait but not the failure earns half of that part", () => {
  const sessions = { 1: { waits: "2", fails: "never" }, 2: QUIET };
  expect(markAnswer(twoUpdates("locking"), { sessions }).credits.sessions.score).toBe(0.5);
});

test("PostgreSQL's answer to a question about InnoDB is diagnosed", () => {
  const { diagnoses } = markAnswer(twoUpdates("innodb"), solutionOf(twoUpdates("postgresql")));
  expect(diagnoses.map(({ id }) => id)).toEqual(["innodb-stops-lost-updates", "innodb-taken-for-postgresql"]);
});

test("the script for InnoDB shows the lost update", () => {
  const { code } = explanationOf(twoUpdates("innodb")).find(({ type }) => type === "code");
  expect(code).toContain("SET innodb_snapshot_isolation = OFF");
  expect(code).toContain("/* T2 */ UPDATE items SET amount = 42 WHERE name = 'x';\n/* T2 */ COMMIT;");
  expect(code).toMatch(/-- x 42$/);
});

test.each([
  ["InnoDB's choice of victim", "innodb", "serializable", "r1(x) r2(x) w1(x) w2(x) c1 c2", "unfit-internals"],
  [
    "a race for a freed row",
    "postgresql",
    "read-committed",
    "r2(x) w1(x) w2(x) w3(x) c1 c2 c3",
    "unfit-internals",
  ],
])("a schedule with %s makes no question", (_name, model, level, schedule, key) => {
  expect(() => adopted(schedule, { model, level })).toThrow(key);
});
