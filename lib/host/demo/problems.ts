import { setImmediate as letOthersRun } from "node:timers/promises";
import { variantFor } from "../../coursework/questions/plan.ts";
import { kindOf } from "../../exercises/kinds/index.ts";
import { profileOf } from "../../exercises/profile.ts";
import { sheetOf, solutionOf } from "../../exercises/variant.ts";

/** Generating is most of the demo's cost, so simulated students share problems. Real ones still get their own. */
const PROBLEMS_A_QUESTION = 12;

function prepare(course: Parameters<typeof variantFor>[0], question: unknown, seed: string) {
  const variant = variantFor(course, question, seed);
  const profile = profileOf(variant);
  const wrongRules = kindOf(variant.kind)
    .misconceptions.filter(({ id }) => profile.exposes.includes(id))
    .map((wrong) => ({ id: wrong.id, answer: wrong.answer(variant.problem, variant.rules) }));
  return { seed, variant, profile, wrongRules, parts: sheetOf(variant).parts, solution: solutionOf(variant) };
}

export type DemoProblem = ReturnType<typeof prepare>;

export async function prepareProblems(course: Parameters<typeof variantFor>[0], question: unknown) {
  const problems: DemoProblem[] = [];
  while (problems.length < PROBLEMS_A_QUESTION) {
    await letOthersRun();
    problems.push(prepare(course, question, `demo ${problems.length}`));
  }
  return problems;
}
