import { expect, test } from "vitest";
import { checkDraft, checkSubmission, isSameAnswer } from "@/lib/exercises/answer.ts";
import { markSelection } from "@/lib/exercises/parts/set.ts";
import { markTable } from "@/lib/exercises/parts/table.ts";

const options = (...ids) => ids.map((id) => ({ id, label: id }));
const ALL = ["a", "b", "c", "d", "e", "f"];

test.each([
  [["b", "a"], ["a", "b"], 1],
  [["a"], ["a", "b"], 0.5],
  [["a", "b", "c"], ["a", "b"], 0.75],
  [ALL, ["a", "b"], 0],
  [[], ["a", "b"], 0],
  [[], [], 1],
  [["a"], [], 0],
  [ALL, ALL, 1],
])("choosing %j when %j is right earns %d", (given, right, score) => {
  expect(markSelection(ALL, given, right).score).toBe(score);
});

const table = {
  id: "table",
  type: "table",
  rows: options("1", "2", "3", "4", "5", "6"),
  columns: [{ id: "cell", pick: "one", options: options("a", "b", "c") }],
};
const column = (letters) => Object.fromEntries([...letters].map((cell, index) => [index + 1, { cell }]));

test.each([
  ["aaaabc", "aaaabc", 1],
  ["baaabc", "aaaabc", 11 / 12],
  ["aaaaaa", "aaaabc", 1 / 3],
  ["aaaaaa", "aaaaab", 0],
])("the column %s against %s earns %d", (given, right, score) => {
  expect(markTable(table, column(given), column(right)).score).toBeCloseTo(score);
});

test("a cell that follows from an earlier slip is not a second slip", () => {
  const credit = markTable(table, column("bbaabc"), column("aaaabc"), { 2: { cell: "b" } });
  expect(credit).toMatchObject({ slips: ["1:cell"], followed: ["2:cell"] });
  expect(credit.score).toBeCloseTo(11 / 12);
});

const parts = [
  table,
  { id: "set", type: "set", options: options("a", "b") },
  { id: "order", type: "order", label: "order", shape: "all", options: options("a", "b") },
  { id: "graph", type: "graph", nodes: options("1", "2") },
];

test.each([
  [{}, "blank"],
  [{ table: { 1: {} }, order: [] }, "blank"],
  [{ order: ["a"] }, "unfinished"],
  [{ order: ["a", "a"] }, "malformed"],
  [{ graph: ["1>1"] }, "malformed"],
  [{ graph: ["1>3"] }, "malformed"],
  [{ table: { 1: { cell: "z" } } }, "malformed"],
  [{ score: 1 }, "malformed"],
  ["yes", "malformed"],
])("%j is refused as %s", (answer, reason) => {
  expect(checkSubmission(parts, answer).refusal.key).toBe(`marking.${reason}`);
});

test("an order that is cut short is refused with that reason", () => {
  expect(checkSubmission(parts, { order: ["a"] }).refusal.values.reason.key).toBe("marking.orderUnfinished");
});

test("saying “none” is an answer, and an unfinished order is a fine draft", () => {
  expect(checkSubmission(parts, { set: [] })).toEqual({ answer: { set: [] } });
  expect(checkDraft(parts, { order: ["a"] })).toEqual({ answer: { order: ["a"] } });
});

test("the order of ticks does not make another answer, but the order of an order does", () => {
  expect(isSameAnswer(parts, { set: ["a", "b"] }, { set: ["b", "a"] })).toBe(true);
  expect(isSameAnswer(parts, { order: ["a", "b"] }, { order: ["b", "a"] })).toBe(false);
  expect(isSameAnswer(parts, { set: [] }, { graph: [] })).toBe(false);
});
