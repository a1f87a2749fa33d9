import { setImmediate as letOthersRun } from "node:timers/promises";
import { deserialize, serialize } from "node:v8";
import type { Answer } from "../../exercises/parts/part.ts";
import { findingsIn } from "../../exercises/replay/findings.ts";
import { refutationsOf } from "../../exercises/replay/refutation.ts";
import { replaysOf } from "../../exercises/replay/replay.ts";
import { sheetOf, solutionOf, type Variant } from "../../exercises/variant.ts";
import { offThread } from "../../platform/workers/off-thread.ts";
import { isCostly } from "./cost.ts";
import { showMark } from "./shown-mark.ts";

/** The right answer, and a replay for each ask. */
export const workedSolutionOf = (variant: Variant) => ({
  answer: solutionOf(variant),
  replays: replaysOf(variant),
});

export type Solution = ReturnType<typeof workedSolutionOf>;

/** A mark as it is shown, with `findings`: for each ask and each step of its replay, how the answer fared there. */
export function reviewMark(
  variant: Variant,
  solution: Solution,
  answer: Answer,
  stored: Parameters<typeof showMark>[2],
) {
  const shown = showMark(variant, answer, stored);
  const compared = {
    parts: sheetOf(variant).parts,
    answer,
    solution: solution.answer,
    credits: shown.credits,
  };
  return {
    ...shown,
    findings: solution.replays.map((replay) => findingsIn(replay, compared)),
    // Like a note, a refutation is shown only where today's marker agrees with the stored mark.
    refutations: Object.entries(refutationsOf(variant, answer)).flatMap(([part, refutation]) =>
      shown.credits[part] ? [{ part, ...refutation }] : [],
    ),
  };
}

export type ReviewedMark = ReturnType<typeof reviewMark>;

interface Marked {
  readonly answer: Answer;
  readonly stored: Parameters<typeof showMark>[2];
}

async function review(variant: Variant, answers: readonly Marked[]) {
  const solution = workedSolutionOf(variant);
  const markings = [];
  for (const { answer, stored } of answers) {
    await letOthersRun();
    markings.push(reviewMark(variant, solution, answer, stored));
  }
  return { solution, markings };
}

/** As bytes, whose budget is the larger: a question of many asks outgrows that of other data. */
export async function reviewAsBytes(variant: Variant, answers: readonly Marked[]) {
  return serialize(await review(variant, answers));
}

const reviewOffThread = offThread(import.meta.url, reviewAsBytes);

/** The worked solution, and how each answer fared. A costly one is worked out on a thread, so call it outside any transaction. */
export async function reviewAnswers(
  owner: string,
  variant: Variant,
  answers: readonly Marked[],
): ReturnType<typeof review> {
  const costly = isCostly(variant) || answers.some(({ answer }) => isCostly(variant, answer));
  return costly ? deserialize(await reviewOffThread(owner, variant, answers)) : review(variant, answers);
}
