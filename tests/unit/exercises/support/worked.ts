import { resolveRules } from "@/lib/engine/rules/rules.ts";
import { checkSubmission } from "@/lib/exercises/answer.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { sheetOf, solutionOf } from "@/lib/exercises/variant.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";

const { text } = createSpeaker("en");

/** A problem written by hand, and a way to submit answers to it. */
export function worked(kind, problem, changes = {}) {
  const rules = resolveRules("standard", changes);
  const variant = { version: 1, kind, difficulty: "medium", preset: "standard", rules, problem };
  function submit(answer) {
    const checked = checkSubmission(sheetOf(variant).parts, answer);
    if ("refusal" in checked) return { refusal: text(checked.refusal) };
    const { score, credits, diagnoses } = markAnswer(variant, checked.answer);
    const notes = Object.values(credits).flatMap(({ notes = [] }) => notes.map(text));
    return { score, notes: notes.join(" "), diagnoses: diagnoses.map(({ id }) => id) };
  }
  return { submit, solution: solutionOf(variant) };
}
