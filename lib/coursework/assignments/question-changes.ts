import { isDeepStrictEqual } from "node:util";
import type { Actor } from "../../access/actor.ts";
import type { Transaction } from "../../platform/database/client.ts";
import type { Question } from "../../platform/database/generated/client.ts";
import { asJson } from "../../platform/database/json.ts";
import { refuse } from "../../platform/refusal.ts";
import { rewriteVariants } from "../attempts/rewriting.ts";
import { record, type AuditedAssignment } from "../grades/audit.ts";
import { designOf, planOf, type QuestionPlan } from "../questions/plan.ts";
import { differsOnlyInWording, rewordVariant } from "../questions/wording.ts";
import { numbered } from "./plan.ts";

export async function hasStudentWork(tx: Transaction, assignmentId: string): Promise<boolean> {
  return (
    (await tx.attempt.count({ where: { assignmentId, preview: false } })) > 0 ||
    (await tx.scoreOverride.count({ where: { question: { assignmentId } } })) > 0 ||
    (await tx.quiz.count({ where: { assignmentId } })) > 0
  );
}

export async function refuseIfStarted(tx: Transaction, assignmentId: string): Promise<void> {
  if (await hasStudentWork(tx, assignmentId)) throw refuse("conflict", "refusal.alreadyStarted");
}

export const discardPreviews = (tx: Transaction, assignmentId: string) =>
  tx.attempt.deleteMany({ where: { assignmentId, preview: true } });

type WithQuestions = AuditedAssignment & { readonly questions: readonly Question[] };

async function reword(tx: Transaction, actor: Actor, stored: WithQuestions, plans: readonly QuestionPlan[]) {
  if (plans.length !== stored.questions.length) throw refuse("conflict", "refusal.alreadyStarted");
  for (const [index, question] of stored.questions.entries()) {
    const before = designOf(question);
    const after = designOf(plans[index]);
    if (isDeepStrictEqual(before, after)) continue;
    if (!differsOnlyInWording(before, after)) throw refuse("conflict", "refusal.alreadyStarted");
    const data = { settings: asJson(planOf(plans[index]).settings), rewordedAt: new Date() };
    await tx.question.update({ where: { id: question.id }, data });
    await rewriteVariants(tx, question.id, (variant) => rewordVariant(variant, before, after));
    await record(tx, actor, stored, { type: "reworded", position: question.position });
  }
}

/** Before anyone has started, any change is taken. After that only wording is, and the problems handed out follow it. */
export async function storeQuestions(
  tx: Transaction,
  actor: Actor,
  stored: WithQuestions,
  plans: readonly QuestionPlan[],
): Promise<void> {
  if (isDeepStrictEqual(stored.questions.map(planOf), plans)) return;
  if (await hasStudentWork(tx, stored.id)) return reword(tx, actor, stored, plans);
  await discardPreviews(tx, stored.id);
  await tx.question.deleteMany({ where: { assignmentId: stored.id } });
  await tx.question.createMany({
    data: numbered(plans).map((question) => ({ ...question, assignmentId: stored.id })),
  });
}
