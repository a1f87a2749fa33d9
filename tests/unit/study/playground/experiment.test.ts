import { expect, test } from "vitest";
import { blocksInHtml } from "@/lib/formats/html.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { speak } from "@/lib/language/spoken.ts";
import { EXAMPLES } from "@/lib/study/playground/examples.ts";
import { experimentWith, setupsIn } from "@/lib/study/playground/experiment.ts";
import { reportOf } from "@/lib/study/playground/report.ts";

const tried = (query) => experimentWith(query.schedule, setupsIn(query));
const eventsOf = ({ narration }) => narration.steps.map(({ event }) => event).join();

test.each(EXAMPLES)("$title runs, and its sides differ", ({ query }) => {
  const experiment = tried(query);
  expect(new Set(experiment.runs.map(eventsOf)).size).toBe(experiment.runs.length);
  expect(JSON.stringify(speak(createSpeaker("es"), reportOf(experiment)))).not.toMatch(/undefined|"key":/);
});

test("verdicts are shown twice only where the two sides judge by different rules", () => {
  const verdicts = (query) =>
    tried({ schedule: "w1(x) w2(x) w1(x) a2", "b.protocol": "timestamp", ...query }).judgements.map(
      ({ findings }) => findings[0].holds,
    );
  expect(verdicts({ "b.thomas": "true" })).toEqual([true]);
  expect(verdicts({ "b.preset": "elmasri" })).toEqual([true, false]);
});

test.each([
  { "b.protocol": "nonsense" },
  { "b.protocol": "timestamp", "b.thomas": "maybe" },
  { "b.protocol": "tree", "b.parents": "x" },
])("%j is refused without hiding the other side", (query) => {
  const { runs } = tried({ schedule: "r1(x) w2(x)", ...query });
  expect(runs.map((run) => "problem" in run)).toEqual([false, true]);
});

test("a schedule too long to draw is refused", () => {
  expect(tried({ schedule: "r1(x) ".repeat(61) }).problem.key).toBe("playground.tooLarge");
});

test("a wait for a parent that has no operation is drawn and named", () => {
  const report = reportOf(experimentWith("w2(x) c2 w3(x)", [{ protocol: "nested", parents: "2=1" }]));
  const waitsFor = report.findLast(({ type }) => type === "graph");
  expect(waitsFor.nodes.map(({ id }) => id)).toEqual(["2", "3", "1"]);
  expect(blocksInHtml(speak(createSpeaker("en"), [waitsFor]))).toContain("T<sub>3</sub> → T<sub>1</sub>");
});
