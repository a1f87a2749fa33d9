import { DIFFICULTIES } from "../../exercises/kind.ts";
import { profileOf } from "../../exercises/profile.ts";
import { refuse } from "../../platform/refusal.ts";
import { offThread } from "../../platform/workers/off-thread.ts";
import type { QuestionPlan } from "../questions/plan.ts";
import { variantFor, type CourseRules } from "../questions/variants.ts";

const TRIALS = ["first trial", "second trial", "third trial"];

/** Tries the question out, as the course's rules may have changed, or the example may be the instructor's own schedule. */
export function aimQuestion(course: CourseRules, like: QuestionPlan, aim: string): QuestionPlan {
  for (const difficulty of new Set([like.difficulty, ...DIFFICULTIES])) {
    const plan = { ...like, difficulty, settings: { ...like.settings, aim } };
    if (TRIALS.every((seed) => profileOf(variantFor(course, plan, seed)).exposes.includes(aim))) return plan;
  }
  throw refuse("conflict", "followUp.cannotAim");
}

export const aimOffThread = offThread(import.meta.url, aimQuestion);
