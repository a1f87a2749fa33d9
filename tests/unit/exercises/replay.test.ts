import { describe, expect, test } from "vitest";
import { askedParts } from "@/lib/browser/progress.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { KINDS } from "@/lib/exercises/kinds/index.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { findingsIn } from "@/lib/exercises/replay/findings.ts";
import { replaysOf } from "@/lib/exercises/replay/replay.ts";
import { generateVariant, sheetOf, solutionOf } from "@/lib/exercises/variant.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { speak } from "@/lib/language/spoken.ts";
import { wrongAnswers } from "../../support/answers.ts";

const speaker = createSpeaker("en");

function solved(order) {
  const variant = generateVariant({ difficulty: "medium", seed: "replay", ...order });
  const [replay] = replaysOf(variant);
  const { parts } = sheetOf(variant);
  const solution = solutionOf(variant);
  const findingsFor = (answer) =>
    findingsIn(replay, { parts, answer, solution, credits: markAnswer(variant, answer).credits });
  return { variant, replay, parts, solution, findingsFor };
}

const firstWrong = (findings) =>
  findings.findIndex((step) => step.some(({ verdict }) => verdict === "wrong"));
const inWords = ({ given, right }) => [speaker.text(given.text), speaker.text(right.text)];

describe.each(KINDS.map(({ id }) => id))("%s", (kind) => {
  const problem = solved({ kind });
  const { variant, replay, parts, solution, findingsFor } = problem;

  test("its steps can be said in Spanish, and between them decide every part", () => {
    expect(JSON.stringify(speak(createSpeaker("es"), replay.steps))).not.toContain("undefined");
    expect(new Set(replay.pieces.flat().map(({ part }) => part))).toEqual(
      new Set(askedParts(parts, solution).map(({ id }) => id)),
    );
  });

  test.runIf(kind !== "statements")("its picture changes on the way", () => {
    const pictures = replay.steps
      .filter(({ pictures }) => pictures?.length)
      .map(({ pictures }) => JSON.stringify(pictures));
    expect(new Set(pictures).size).toBeGreaterThan(1);
  });

  test("no step finds fault with a right answer, and one does with any that loses marks", () => {
    expect(firstWrong(findingsFor(solution))).toBe(-1);
    for (const answer of wrongAnswers(problem, createRandom("replay"), 4)) {
      const lost = markAnswer(variant, answer).score < 1;
      expect(firstWrong(findingsFor(answer)) >= 0, JSON.stringify(answer)).toBe(lost);
    }
  });
});

test("a wrong outcome is found at its own step, where the stamps are drawn", () => {
  const { replay, solution, findingsFor } = solved({ kind: "timestamps", schedule: "r1(x) r2(x) w1(x) c2" });
  const answer = { steps: { ...solution.steps, 3: { ...solution.steps[3], fate: "accepted" } } };
  const findings = findingsFor(answer);
  const step = replay.steps[firstWrong(findings)];
  expect(step.positions).toEqual([2]);
  expect(inWords(findings[firstWrong(findings)][0])).toEqual(["accepted", "rejected"]);
  expect(step.pictures[0].rows[0].cells.map(({ text }) => speaker.text(text))).toEqual(["x", "2", "0"]);
});

describe("a graph", () => {
  const { replay, solution, findingsFor } = solved({
    kind: "serializability",
    schedule: "w1(x) r2(x) w2(y) r3(y) r4(z)",
  });
  const faultIn = (answer) => {
    const findings = findingsFor({ ...solution, ...answer });
    const index = firstWrong(findings);
    return index < 0 ? undefined : [replay.steps[index].positions, ...inWords(findings[index][0])];
  };

  test("that lacks an edge opens at the pair behind it", () => {
    expect(faultIn({ graph: ["1>2"] })).toEqual([[2, 3], "no edge", "T2 → T3"]);
  });

  test("with an extra edge opens once all the true ones are drawn", () => {
    expect(faultIn({ graph: ["1>2", "2>3", "1>3"] })).toEqual([undefined, "T1 → T3", "no edge"]);
  });

  test("with a right order other than the key's has no fault", () => {
    expect(solution.order).not.toEqual(["4", "1", "2", "3"]);
    expect(faultIn({ order: ["4", "1", "2", "3"] })).toBeUndefined();
  });
});
