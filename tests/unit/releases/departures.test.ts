import { expect, test } from "vitest";
import { departures, SENTENCE } from "../../releases/departures.ts";
import { fieldDepartures, fieldsOf } from "../../releases/generated-fields.ts";

const RELEASED = { steps: [{ tx: 1, reason: SENTENCE }], locks: null };

test("an answer may gain fields and change its wording", () => {
  expect(departures(RELEASED, { steps: [{ tx: 1, reason: "New.", more: 1 }], locks: null, more: 1 })).toEqual(
    [],
  );
});

test.each([
  ["$.steps[0].tx", { steps: [{ transaction: 1, reason: "" }], locks: null }],
  ["$.steps[0].tx", { steps: [{ tx: "1", reason: "" }], locks: null }],
  ["$.steps[0].reason", { steps: [{ tx: 1, reason: [] }], locks: null }],
  ["$.steps", { steps: [{ tx: 1, reason: "" }, {}], locks: null }],
  ["$.locks", { steps: [{ tx: 1, reason: "" }] }],
])("a change at %s is found", (path, today) => {
  expect(departures(RELEASED, today)).toEqual([expect.stringContaining(`${path} was`)]);
});

test("a generated problem may change its values and gain fields, but not lose or retype one", () => {
  const fields = (problem) => fieldsOf([{ problem, solution: {} }]);
  const departuresOf = (problem) =>
    fieldDepartures(fields({ schedule: "r1(x)", asked: [1] }), fields(problem));
  expect(departuresOf({ schedule: "w2(y)", asked: [2, 3], more: 1 })).toEqual([]);
  expect(departuresOf({ subject: "r1(x)", asked: [1] })).toEqual(["problem.schedule is missing"]);
  expect(departuresOf({ schedule: "r1(x)", asked: ["1"] })).toEqual([
    "problem.asked.* was number, and is string",
  ]);
});
