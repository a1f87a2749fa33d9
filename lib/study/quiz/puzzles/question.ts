import { asksOf, poseAsk } from "../../../exercises/asks/ask.ts";
import { placeOf } from "../../../exercises/asks/ids.ts";
import { exposedBy } from "../../../exercises/diagnosis.ts";
import { kindOf } from "../../../exercises/kinds/index.ts";
import { markAnswer } from "../../../exercises/marking.ts";
import { replaysOf } from "../../../exercises/replay/replay.ts";
import { sheetOf, solutionOf, type Variant } from "../../../exercises/variant.ts";
import { found } from "../../../platform/refusal.ts";
import type { Puzzle } from "./puzzle.ts";

/** One of a question's asks, as a question of its own. */
export function askAlone(variant: Variant, askIndex: number): Variant {
  const { difficulty, preset, introduction } = variant;
  return { ...found(asksOf(variant)[askIndex]), further: undefined, difficulty, preset, introduction };
}

/** A choice brings the parts that hang on it. */
export function partAlone(variant: Variant, idInQuestion: string): Variant {
  const { askIndex, id } = placeOf(idInQuestion);
  const ask = askAlone(variant, askIndex);
  const kept = poseAsk(ask).parts.filter((part) => (part.when?.part ?? part.id) === id);
  found(kept[0]);
  return { ...ask, parts: Object.fromEntries(kept.map((part) => [part.id, part.weight])) };
}

export function questionPuzzle(variant: Variant): Puzzle {
  const sheet = sheetOf(variant);
  const asks = asksOf(variant);
  const exposed = asks.flatMap((ask) =>
    exposedBy(kindOf(ask.kind), ask.problem, ask.rules, poseAsk(ask).parts),
  );
  return {
    preset: variant.preset,
    sheet,
    accepts: sheet.parts,
    start: {},
    solution: solutionOf(variant),
    replays: replaysOf(variant).map(({ schedule, steps }) => ({ replay: { schedule, steps }, opensAt: 0 })),
    wrongRules: asks.flatMap(({ kind }) => kindOf(kind).misconceptions),
    exposes: [...new Set(exposed)],
    judge(answer) {
      const { score, diagnoses } = markAnswer(variant, answer);
      return {
        score,
        misconceptions: diagnoses.map(({ id }) => id),
        possibly: diagnoses.filter(({ possibly }) => possibly).map(({ id }) => id),
      };
    },
  };
}
