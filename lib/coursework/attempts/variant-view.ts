import type { Actor } from "../../access/actor.ts";
import { readVariant, sheetOf } from "../../exercises/variant.ts";
import type { Transaction } from "../../platform/database/client.ts";
import { sqlWithin } from "../../platform/database/sql.ts";
import { found, refuse } from "../../platform/refusal.ts";
import { earliestArrival } from "../../platform/thread-delay.ts";
import { feedbackOn } from "./feedback.ts";
import { reveal, viewTries } from "./review.ts";
import { solutionMustWait } from "./still-open.ts";
import { wouldBarRescue } from "./unsent.ts";
import { withOwnWork, type OwnWork } from "./work.ts";

/** The problems for which the asking browser holds unsent work, or the student's word that they give such work up. */
type UnsentWork = readonly string[] | "given-up";

/** Why a solution that is due by the student's own terms does not show yet. */
async function whyHeld(tx: Transaction, work: OwnWork, unsent: UnsentWork, now: Date) {
  const { standing, terms, questionId, fixed } = work;
  if (!standing.solutionDue || work.solutionShownAt || work.preview) return null;
  if (terms.solutions !== "whenFinished") {
    const { assignment } = await tx.question.findUniqueOrThrow({
      where: { id: questionId },
      select: { assignment: true },
    });
    const problem = { questionId, tries: terms.tries, shared: fixed };
    if (await solutionMustWait(sqlWithin(tx), assignment, problem, earliestArrival(now))) return "others";
  }
  return unsent !== "given-up" && (await wouldBarRescue(tx, work, unsent)) ? "unsent" : null;
}

/** One of the actor's own problems. Showing its solution is recorded, and closes it for good. */
export async function viewVariant(
  actor: Actor,
  variantId: string | undefined,
  now = new Date(),
  unsent: UnsentWork = [],
) {
  const { variant, submissions, ...view } = await withOwnWork(
    actor,
    found(variantId),
    now,
    async (tx, work) => {
      if (work.standing.closedBecause === "upcoming") throw refuse("conflict", "closed.upcoming");
      const solutionHeld = await whyHeld(tx, work, unsent, now);
      const standing = { ...work.standing, solutionDue: work.standing.solutionDue && !solutionHeld };
      const variant = readVariant(work.content);
      const tries = viewTries(work.submissions, standing);
      const lastTry = tries.at(-1);
      const draftIsNewest = work.draft && (!lastTry || work.draft.savedAt >= lastTry.submittedAt);
      if (standing.solutionDue && !work.solutionShownAt) {
        await tx.variant.update({ where: { id: work.id }, data: { solutionShownAt: now } });
      }
      return {
        id: work.id,
        preset: variant.preset,
        sheet: sheetOf(variant, {
          points: work.points,
          closedBook: work.terms.closedBook && !standing.solutionDue,
        }),
        standing,
        solutionHeld,
        feedback: standing.solutionDue && variant.written ? await feedbackOn(tx, work.id) : [],
        draft: {
          answer: (draftIsNewest ? work.draft?.answer : lastTry?.answer) ?? {},
          revision: work.draft?.revision ?? 0,
        },
        tries,
        variant,
        submissions: work.submissions,
      };
    },
  );
  return {
    ...view,
    ...(view.standing.solutionDue ? await reveal(actor.id, variant, submissions) : { solution: undefined }),
  };
}

export type VariantView = Awaited<ReturnType<typeof viewVariant>>;
