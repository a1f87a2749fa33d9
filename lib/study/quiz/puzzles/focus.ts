import { asksOf } from "../../../exercises/asks/ask.ts";
import { kindOf } from "../../../exercises/kinds/index.ts";
import type { Part } from "../../../exercises/parts/part.ts";
import { readVariant, sheetOf, type Variant } from "../../../exercises/variant.ts";
import { say } from "../../../language/catalogue.ts";
import { list, type Wording } from "../../../language/message.ts";
import type { Content, Focus } from "../content.ts";
import type { Puzzle } from "./puzzle.ts";
import { askAlone, partAlone, questionPuzzle } from "./question.ts";
import { runPuzzle } from "./run.ts";
import { stepPuzzle, stopsIn } from "./step.ts";

export function puzzleOf(content: Content): Puzzle {
  if ("run" in content) return runPuzzle(content.run);
  const variant = readVariant(content.variant);
  const { focus } = content;
  if ("part" in focus) return questionPuzzle(partAlone(variant, focus.part));
  return "step" in focus ? stepPuzzle(askAlone(variant, focus.ask), focus.step) : questionPuzzle(variant);
}

function nameStop([first]: readonly Part[]): Wording {
  if (first?.type === "table")
    return list(
      first.rows.map(({ label }) => label),
      "comma",
    );
  const [only, other] = first?.type === "set" ? first.options : [];
  return only && !other ? only.label : (first?.label ?? "");
}

function stepsToAsk(variant: Variant) {
  return asksOf(variant).flatMap(({ kind }, ask) => {
    const stops = kindOf(kind).authoring ? [] : stopsIn(askAlone(variant, ask)).stops;
    return (stops.length > 1 ? stops : []).map(({ asked, astray }, step) => ({
      focus: { ask, step },
      part: asked[0]?.id,
      catches: astray.length,
      label: say("quiz.stepChoice", { number: step + 1, about: nameStop(asked), catches: astray.length }),
    }));
  });
}

/** All that can be asked of a problem short of the whole. */
export function focusesOn(variant: Variant) {
  const leading = sheetOf(variant).parts.filter(({ when }) => !when);
  return {
    parts: (leading.length > 1 ? leading : []).map(({ id, label }) => ({ focus: { part: id }, label })),
    steps: stepsToAsk(variant).map(({ focus, label }) => ({ focus, label })),
  };
}

/** Something that a class can answer in a minute: the first part, or of a table the step that catches most wrong rules. */
export function shortFocusOn(variant: Variant): Focus {
  const [first, ...others] = sheetOf(variant).parts.filter(({ when }) => !when);
  const steps = first?.type === "table" ? stepsToAsk(variant).filter(({ part }) => part === first.id) : [];
  const [best] = steps.toSorted((a, b) => b.catches - a.catches);
  return best?.focus ?? (first && others.length > 0 ? { part: first.id } : {});
}
