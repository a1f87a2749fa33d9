import { describe, expect, test } from "vitest";
import { sql } from "@/lib/api/engine.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { refutationsOf } from "@/lib/exercises/replay/refutation.ts";
import { generateVariant, sheetOf, solutionOf } from "@/lib/exercises/variant.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";

const SETUP = `CREATE TABLE stock (id INT PRIMARY KEY, units INT);
CREATE TABLE sold (id INT PRIMARY KEY);
INSERT INTO stock VALUES (1, 1);
`;

/** Steps 0 to 4 are T1's, from its BEGIN to its COMMIT, and 5 to 9 are T2's. */
const sale = (id) => [
  "SELECT units INTO @left FROM stock WHERE id = 1",
  "IF @left > 0 THEN UPDATE stock SET units = @left - 1 WHERE id = 1; END IF",
  `IF ROW_COUNT() = 1 THEN INSERT INTO sold VALUES (${id}); END IF`,
];
const programs = (...all) =>
  all.flatMap((lines, index) => lines.map((line) => `T${index + 1}: ${line};\n`)).join("");
const SALES = `${SETUP}${programs(sale(1), sale(2))}INVARIANT (SELECT COUNT(*) FROM sold) <= 1;`;

const own = (schedule, model = "postgresql") =>
  generateVariant({ kind: "fix-the-race", difficulty: "medium", seed: "1", schedule, options: { model } });
const mend = (ways) => ({
  mend: Object.fromEntries(Object.entries(ways).map(([step, way]) => [step, { way }])),
});
const { text } = createSpeaker("en");

describe("a mend", () => {
  test.each([
    ["postgresql", { 2: "checked", 7: "checked" }, 1],
    ["postgresql", { 1: "update", 6: "update" }, 0.75],
    ["postgresql", { 0: "repeatable-read", 5: "repeatable-read" }, 0.6667],
    ["postgresql", { 0: "serializable", 5: "serializable" }, 0.6],
    ["postgresql", { 2: "checked", 6: "update" }, 0.8333],
    ["postgresql", { 2: "relative", 7: "relative" }, 0],
    ["postgresql", { 1: "update" }, 0],
    ["postgresql", { 0: "serializable", 2: "checked", 7: "checked" }, 0.85],
    ["postgresql", { 2: "checked" }, 0.5],
    ["postgresql", { 2: "checked", 7: "relative" }, 0.5],
    ["postgresql", { 2: "same" }, 0],
    ["innodb", { 0: "repeatable-read", 5: "repeatable-read" }, 0],
    ["innodb", { 0: "serializable", 5: "serializable" }, 0.6],
    ["locking", { 0: "repeatable-read", 5: "repeatable-read" }, 0.6667],
  ])("under %s, %j earns %d", (model, ways, score) => {
    expect(markAnswer(own(SALES, model), mend(ways)).credits.mend.score).toBe(score);
  });

  test.each([
    [{ 2: "relative", 7: "relative" }, "relative-update-is-enough"],
    [{ 6: "share" }, "one-side-locks-is-enough"],
    [{ 5: "serializable" }, "one-serializable-is-enough"],
    [{ 0: "repeatable-read", 5: "repeatable-read" }, "repeatable-read-stops-races"],
  ])("%j is put down to %s alone", (ways, rule) => {
    expect(markAnswer(own(SALES, "innodb"), mend(ways)).diagnoses.map(({ id }) => id)).toEqual([rule]);
  });

  test("that keeps the invariant but not the work earns nothing", () => {
    const restoring = [
      "SELECT units INTO @left FROM stock WHERE id = 1",
      "UPDATE stock SET units = 50 WHERE id = 1",
      "UPDATE stock SET units = @left + 1 WHERE id = 1",
    ];
    const adding = ["UPDATE stock SET units = units + 1 WHERE id = 1"];
    const variant = own(`${SETUP}${programs(restoring, adding)}INVARIANT (SELECT units FROM stock) >= 3`);
    const { score, notes } = markAnswer(variant, mend({ 3: "relative" })).credits.mend;
    expect([score, text(notes[0])]).toEqual([0, expect.stringContaining("no longer do their work")]);
    expect(variant.problem.mend).toEqual({ 1: "update" });
  });

  test("that fails is shown its counterexample, with a script for the server", () => {
    const variant = own(SALES);
    const { replay } = refutationsOf(variant, mend({ 2: "relative", 7: "relative" })).mend;
    expect(replay.schedule.steps[2].text).toContain("SET units = units - 1");
    expect(text(replay.steps.at(-1).text)).toMatch(/<= 1 is not true/);
    expect(replay.appendix.at(-1).code).toMatch(/SELECT \* FROM stock ORDER BY 1; -- 1 -1\n/);
    expect(refutationsOf(variant, solutionOf(variant))).toEqual({});
  });
});

test("every order earns full marks just if it breaks the invariant", () => {
  const merges = (one, other) =>
    one.length === 0 || other.length === 0
      ? [[...one, ...other]]
      : [
          ...merges(one.slice(1), other).map((rest) => [one[0], ...rest]),
          ...merges(one, other.slice(1)).map((rest) => [other[0], ...rest]),
        ];
  const variant = own(SALES);
  const lines = [1, 2].flatMap((id) => ["BEGIN", ...sale(id), "COMMIT"].map((line) => `T${id}: ${line};`));
  const scores = merges([1, 2, 3, 4], [6, 7, 8, 9]).map((order) => {
    const { tables } = sql({
      model: "postgresql",
      script: SETUP + [0, 5, ...order].map((step) => lines[step]).join("\n"),
    });
    const { score } = markAnswer(variant, { break: order.map(String) }).credits.break;
    expect(score === 1, String(order)).toBe(tables.sold.length > 1);
    return score;
  });
  expect(new Set(scores)).toEqual(new Set([0, 1]));
  const creditFor = (order) => markAnswer(variant, { break: [...order] }).credits.break;
  expect(text(creditFor("21346789").notes[0])).toContain("its own order");
  expect(["21346789", "16324789", "16432789"].map((order) => creditFor(order).score)).toEqual([0, 0.5, 0]);
});

test("PostgreSQL is offered no lock on an aggregate, so a missing row takes serializable", () => {
  const variant = generateVariant({
    kind: "fix-the-race",
    difficulty: "easy",
    seed: "1",
    options: { story: "rooms" },
  });
  expect(sheetOf(variant).parts[1].rows).toHaveLength(2);
  expect(Object.values(variant.problem.mend)).toEqual(["serializable", "serializable"]);
});

test.each([
  [SALES.replace(/INVARIANT.*/, ""), "noInvariant"],
  [SALES.replace("FROM sold", "FROM bought"), "sqlUnknownTable"],
  [SALES.replace("<= 1", "= 0"), "unfitInvariant"],
  [SALES.replace("<= 1", "<= 2"), "unfitSafe"],
  [SALES.replace("T1: IF @left", "T1: COMMIT; ROLLBACK; BEGIN; COMMIT; IF @left"), "unfitProgram"],
  [SALES.replace("INVARIANT", `${"T3: SELECT 1;\n".repeat(250)}INVARIANT`), "unfitSize"],
])("an instructor's programs are refused with their fault (%#)", (programsText, fault) => {
  expect(() => own(programsText)).toThrow(fault);
});
