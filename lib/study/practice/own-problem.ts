import type { Actor } from "../../access/actor.ts";
import { isCostly } from "../../coursework/attempts/cost.ts";
import { refuseDuringExam } from "../../coursework/attempts/exam-lock.ts";
import { deriveMark, deriveUngradedMarkOffThread } from "../../coursework/attempts/marks.ts";
import { GUIDANCES } from "../../exercises/guidance/checkpoints.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import { readVariant, type Variant } from "../../exercises/variant.ts";
import { db } from "../../platform/database/client.ts";
import { asJson } from "../../platform/database/json.ts";
import { asId, found } from "../../platform/refusal.ts";

export async function ownProblem(actor: Actor, id: string) {
  await refuseDuringExam(actor);
  const row = found(await db().practiceProblem.findFirst({ where: { id: asId(id), userId: actor.id } }));
  return {
    ...row,
    variant: readVariant(row.content),
    guidance: GUIDANCES.find((one) => one === row.guidance),
    responses: row.responses as Answer[],
  };
}

/** What is stored of a problem that ends with this answer. To end with none is to give up. */
export async function outcomeFor(actor: Actor, variant: Variant, answer: Answer) {
  if (Object.keys(answer).length === 0) return { finishedAt: new Date() };
  const finishedAt = new Date();
  const { score, misconceptions } = isCostly(variant, answer)
    ? await deriveUngradedMarkOffThread(actor.id, variant, answer, finishedAt)
    : deriveMark(variant, answer, finishedAt);
  return { answer: asJson(answer), score, misconceptions, finishedAt };
}
