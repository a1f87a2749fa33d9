import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { markTable } from "@/lib/exercises/parts/table.ts";

const page = readFileSync(new URL("../../../docs/exercises.md", import.meta.url), "utf8");
const section = page.split("### Tables")[1].split(/^#/m)[0];

const EXAMPLES = [...section.matchAll(/^\| `(.+?)` +\| `(.+?)` +\| (.+?) +\|.*\| (\d+)% +\|$/gm)].map(
  ([, right, given, slices, percent]) => ({ right, given, slices, percent: Number(percent) }),
);

/** Marks columns of letters, where `-` is a cell left blank. */
function percentFor(...columns) {
  const part = {
    rows: columns[0].right.split(" ").map((_, index) => ({ id: String(index) })),
    columns: columns.map(({ weight }, index) => ({ id: String(index), pick: "one", weight, options: [{}] })),
  };
  const tableOf = (side) =>
    Object.fromEntries(
      part.rows.map(({ id }) => {
        const cells = columns.map((column) => column[side].split(" ")[id]);
        return [id, Object.fromEntries(Object.entries(cells).filter(([, cell]) => cell !== "-"))];
      }),
    );
  return Math.round(100 * markTable(part, tableOf("given"), tableOf("right")).score);
}

test("every example on the page is checked", () => {
  expect(EXAMPLES.length).toBeGreaterThan(0);
  expect(EXAMPLES).toHaveLength(section.match(/^\| `/gm).length);
});

test.each(EXAMPLES)("$given against $right earns $percent%", (example) => {
  const right = example.right.split(" ");
  const given = example.given.split(" ");
  const slices = [...new Set(right)].map((answer) => {
    const rows = given.filter((_, row) => right[row] === answer);
    return `${answer} ${rows.filter((cell) => cell === answer).length}/${rows.length}`;
  });
  expect(slices.join(", ")).toBe(example.slices);
  expect(percentFor(example)).toBe(example.percent);
});

test("columns are averaged by their weights", () => {
  const [, heavy, light, total] = section.match(/\(2 × (\d+)% \+ (\d+)%\) \/ 3 = (\d+)%/).map(Number);
  const earning = (wanted) => EXAMPLES.find(({ percent }) => percent === wanted);
  expect(percentFor({ ...earning(heavy), weight: 2 }, earning(light))).toBe(total);
});
