import type { Actor } from "../../access/actor.ts";
import { recallDiagnosis } from "../../exercises/marking.ts";
import { readVariant, sheetOf } from "../../exercises/variant.ts";
import { db } from "../../platform/database/client.ts";
import { found } from "../../platform/refusal.ts";
import { reveal } from "../attempts/review.ts";
import { describeQuestion } from "../questions/plan.ts";
import { followUpsIn } from "./follow-up.ts";
import { rankMisconceptions, requireRanked, type RankedMisconception } from "./misconceptions.ts";
import { openClass, type ClassView, type Scope } from "./scope.ts";

const factsOf = ({ id, topic, name, correction, tested, showed, still }: RankedMisconception) => ({
  id,
  topic,
  name,
  correction,
  tested,
  showed,
  still,
});

async function placeExample({ id, example }: RankedMisconception) {
  if (!example) return undefined;
  const { variant } = found(
    await db().submission.findUnique({
      where: { id: example.submissionId },
      select: { variant: { select: { content: true } } },
    }),
  );
  return {
    question: describeQuestion(example.question),
    bitesAt: recallDiagnosis(readVariant(variant.content), id)?.bitesAt,
  };
}

/** The ranking, each with the place at which its example first goes wrong, and any follow-up that is under way. */
export async function listMisconceptions(view: ClassView) {
  const followUps = await followUpsIn(db(), view);
  const listed = [];
  for (const one of await rankMisconceptions(view))
    listed.push({ ...factsOf(one), example: await placeExample(one), followUpId: followUps.get(one.id) });
  return listed;
}

export type ListedMisconception = Awaited<ReturnType<typeof listMisconceptions>>[number];

/** One misconception with a real answer that shows it. It names no student, so it can go on a classroom's screen. */
export async function getExample(actor: Actor, scope: Scope, misconceptionId: string) {
  const view = await openClass(actor, scope);
  const misconception = await requireRanked(view, misconceptionId);
  const { submissionId, question } = found(misconception.example);
  const submission = await db().submission.findUniqueOrThrow({
    where: { id: submissionId },
    include: { mark: true, variant: { select: { content: true } } },
  });
  const variant = readVariant(submission.variant.content);
  const { solution, tries } = await reveal(actor.id, variant, [submission]);
  return {
    course: view.course,
    assignment: scope.assignmentId ? view.assignments[0] : undefined,
    misconception: {
      ...factsOf(misconception),
      followUpId: (await followUpsIn(db(), view)).get(misconception.id),
    },
    stillOpen: view.stillOpen.includes(question.assignmentId),
    example: { preset: variant.preset, sheet: sheetOf(variant), solution, shown: found(tries[0]) },
  };
}
