import { checkpointsOf } from "../../../exercises/guidance/checkpoints.ts";
import { joined, partsFor, within } from "../../../exercises/guidance/narrowing.ts";
import { Walkthrough } from "../../../exercises/guidance/walkthrough.ts";
import { kindOf } from "../../../exercises/kinds/index.ts";
import { answerTypeOf } from "../../../exercises/parts/index.ts";
import type { Answer, Part } from "../../../exercises/parts/part.ts";
import { replaysOf } from "../../../exercises/replay/replay.ts";
import { sheetOf, solutionOf, type Variant } from "../../../exercises/variant.ts";
import { found } from "../../../platform/refusal.ts";
import { verdictOnPrediction, type Puzzle } from "./puzzle.ts";

/** Whether `given` says what `theirs` does, in every part that `theirs` answers. */
function agrees(parts: readonly Part[], theirs: Answer, given: Answer): boolean {
  return parts.every((part) => {
    const one = theirs[part.id];
    const other = given[part.id];
    if (one === undefined) return true;
    return other !== undefined && answerTypeOf(part).firstDifference(part, one, other) === undefined;
  });
}

/** The places at which guided practice stops in a one-ask problem, each with the wrong rules that go astray there. */
export function stopsIn(variant: Variant) {
  const { parts } = sheetOf(variant);
  const solution = solutionOf(variant);
  const replay = found(replaysOf(variant)[0]);
  const mistakes = kindOf(variant.kind).misconceptions.map((wrong) => ({
    id: wrong.id,
    answer: wrong.answer(variant.problem, variant.rules),
  }));
  const stops = checkpointsOf(replay, parts, solution, "steps").map((checkpoint) => {
    const pieces = checkpoint.flatMap((one) => one.pieces);
    const asked = partsFor(pieces, parts);
    const right = within(pieces, parts, solution);
    const tables = asked.filter(({ type }) => type === "table");
    const astray = mistakes
      .map(({ id, answer }) => ({ id, own: within(pieces, parts, answer) }))
      // In the cells that a wrong rule leaves out, its holder is right.
      .map(({ id, own }) => ({ id, answer: { ...own, ...joined(tables, [right, own]) } }))
      .filter(({ answer }) => !agrees(asked, answer, { ...answer, ...right }));
    return { at: checkpoint[0]?.step ?? 0, pieces, asked, right, astray };
  });
  return { replay, stops };
}

/** A solution paused before one of its steps, which the class predicts as a lesson's reader does. */
export function stepPuzzle(variant: Variant, step: number): Puzzle {
  const sheet = sheetOf(variant);
  const { replay, stops } = stopsIn(variant);
  const { at, pieces, asked, right, astray } = found(stops[step]);
  const walkthrough = new Walkthrough(variant, "steps");
  const skipped = Array.from({ length: step }, (): Answer => ({}));
  const progress = walkthrough.after(skipped);
  const { parts, start, positions } = found(progress.prompt);

  function isRight(response: Answer): boolean {
    const { steps } = walkthrough.after([...skipped, response]).replay;
    const findings = steps.flatMap((one) => one.findings ?? []);
    return Object.keys(response).length > 0 && findings.every(({ verdict }) => verdict !== "wrong");
  }

  return {
    preset: variant.preset,
    sheet: { ...sheet, parts },
    accepts: parts.map(({ id, when }) => ({ ...found(sheet.parts.find((part) => part.id === id)), when })),
    start,
    pause: { replay: progress.replay, next: positions },
    solution: joined(sheet.parts, [start, right]),
    replays: [{ replay: { schedule: replay.schedule, steps: replay.steps }, opensAt: at }],
    wrongRules: kindOf(variant.kind).misconceptions,
    exposes: astray.map(({ id }) => id),
    judge(answer) {
      const read = walkthrough.read(step, answer);
      const given = within(pieces, sheet.parts, answer);
      return verdictOnPrediction(
        "answer" in read && isRight(read.answer),
        astray.filter((wrong) => agrees(asked, wrong.answer, given)).map(({ id }) => id),
      );
    },
  };
}
