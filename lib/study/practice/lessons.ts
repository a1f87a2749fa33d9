import type { Actor } from "../../access/actor.ts";
import { refuseDuringExam } from "../../coursework/attempts/exam-lock.ts";
import { KINDS } from "../../exercises/kinds/index.ts";
import { explanationOf, generateVariant, sheetOf } from "../../exercises/variant.ts";
import { found } from "../../platform/refusal.ts";
import { rulesToPractise } from "./rules.ts";

/** A kind's lesson, with an example worked under the reader's own course's rules. */
export async function viewLesson(actor: Actor, kindId: string, course: string | undefined) {
  await refuseDuringExam(actor);
  const kind = found(KINDS.find(({ id }) => id === kindId));
  const { preset, ruleChanges, courseId } = await rulesToPractise(actor, course);
  const example = generateVariant({ kind: kind.id, difficulty: "easy", seed: "lesson", preset, ruleChanges });
  return { kind, preset, courseId, sheet: sheetOf(example), explanation: explanationOf(example) };
}
