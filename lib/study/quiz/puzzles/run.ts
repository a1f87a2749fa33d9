import { paragraph } from "../../../exercises/blocks.ts";
import type { Cell } from "../../../exercises/parts/part.ts";
import { conventions } from "../../../exercises/stated-rules.ts";
import { refuse } from "../../../platform/refusal.ts";
import type { PausedRun } from "../content.ts";
import { nextStepAfter } from "./next-step.ts";
import { perform } from "./playground-runs.ts";
import { verdictOnPrediction, type Puzzle } from "./puzzle.ts";
import { isSameCell, mistakesAt } from "./run-mistakes.ts";

export function runPuzzle(paused: PausedRun): Puzzle {
  const run = perform(paused);
  const next = nextStepAfter(run, paused.step);
  if (!next) throw refuse("invalid", "quizRun.nothingNext");
  const { at, part, right, positions } = next;
  const { schedule, steps } = run.replay;
  const mistakes = mistakesAt(run, next);
  return {
    preset: run.preset,
    sheet: {
      statement: [paragraph(run.title), ...(schedule ? [schedule] : [])],
      rules: conventions(...run.settings),
      parts: [part],
    },
    accepts: [part],
    start: {},
    pause: { replay: { schedule, steps: steps.slice(0, at) }, next: positions },
    solution: { [part.id]: right },
    replays: [{ replay: run.replay, opensAt: at }],
    wrongRules: mistakes,
    exposes: mistakes.map(({ id }) => id),
    judge(answer) {
      const given = answer[part.id] as Cell | undefined;
      return verdictOnPrediction(
        isSameCell(given, right),
        mistakes.filter(({ predicts }) => isSameCell(given, predicts)).map(({ id }) => id),
      );
    },
  };
}
