import type { Actor } from "../../access/actor.ts";
import { readVariant, sheetOf } from "../../exercises/variant.ts";
import { found, refuse } from "../../platform/refusal.ts";
import { reveal, viewTries } from "./review.ts";
import { withOwnWork } from "./work.ts";

/** One of the actor's own problems. Showing its solution is recorded, and closes it for good. */
export function viewVariant(actor: Actor, variantId: string | undefined, now = new Date()) {
  return withOwnWork(actor, found(variantId), now, async (tx, work) => {
    const { standing } = work;
    if (standing.closedBecause === "upcoming") throw refuse("conflict", "closed.upcoming");
    const variant = readVariant(work.content);
    const tries = viewTries(work.submissions, standing);
    const lastTry = tries.at(-1);
    const draftIsNewest = work.draft && (!lastTry || work.draft.savedAt > lastTry.submittedAt);
    if (standing.solutionDue && !work.solutionShownAt) {
      await tx.variant.update({ where: { id: work.id }, data: { solutionShownAt: now } });
    }
    return {
      id: work.id,
      preset: variant.preset,
      sheet: sheetOf(variant),
      standing,
      draft: {
        answer: (draftIsNewest ? work.draft?.answer : lastTry?.answer) ?? {},
        revision: work.draft?.revision ?? 0,
      },
      ...(standing.solutionDue ? reveal(variant, work.submissions) : { tries, solution: undefined }),
    };
  });
}

export type VariantView = Awaited<ReturnType<typeof viewVariant>>;
