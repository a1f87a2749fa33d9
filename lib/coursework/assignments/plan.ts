import { z } from "zod";
import { wholeNumber, because, textField } from "../../platform/refusal.ts";
import { questionSchema, type QuestionPlan } from "../questions/plan.ts";
import { wallClockIn } from "../terms/calendar.ts";

const LATENESS = { atOnce: 0, whenFinished: 0, afterDue: 1, onRelease: 2 };

/** All that an instructor decides about an assignment, as the editor and a file both give it. */
export function assignmentSchema(timeZone: string) {
  const wallClock = wallClockIn(timeZone);
  return z
    .object({
      title: textField(1, 120, "refusal.title"),
      instructions: textField(0, 5000, "refusal.instructions").default(""),
      mode: z.enum(["homework", "exam"]).default("homework"),
      opensAt: wallClock,
      dueAt: wallClock,
      limitMinutes: wholeNumber(1, 1440, "policy.limit").nullable().default(null),
      lateUntil: wallClock.nullable().default(null),
      latePercent: wholeNumber(0, 100, "policy.latePercent").default(100),
      tries: wholeNumber(1, 20, "refusal.tries").default(1),
      freshVariants: z.boolean().default(false),
      counting: z.enum(["best", "last", "average"]).default("best"),
      marks: z.enum(["atOnce", "afterDue", "onRelease"]).default("atOnce"),
      solutions: z.enum(["whenFinished", "afterDue", "onRelease"]),
      questions: z
        .array(questionSchema)
        .min(1, because("refusal.questionCount"))
        .max(30, because("refusal.questionCount")),
    })
    .refine(({ opensAt, dueAt }) => opensAt < dueAt, because("refusal.dueBeforeOpening"))
    .refine(({ dueAt, lateUntil }) => !lateUntil || dueAt < lateUntil, because("policy.lateBeforeDue"))
    .refine(
      ({ marks, solutions }) => LATENESS[marks] <= LATENESS[solutions],
      because("policy.solutionsBeforeMarks"),
    );
}

export type AssignmentPlan = z.infer<ReturnType<typeof assignmentSchema>>;

/** Clears what the mode has no use for. An exam that is reopened is marked again, so its last marking counts. */
export const settled = (plan: AssignmentPlan): AssignmentPlan =>
  plan.mode === "exam"
    ? { ...plan, tries: 1, counting: "last", freshVariants: false, lateUntil: null, latePercent: 100 }
    : { ...plan, limitMinutes: null };

export const numbered = (questions: readonly QuestionPlan[]) =>
  questions.map((plan, index) => ({ ...plan, position: index + 1 }));

/** What Prisma needs to create it, as a draft. */
export function creationOf(plan: AssignmentPlan) {
  const { questions, ...terms } = settled(plan);
  return { ...terms, questions: { createMany: { data: numbered(questions) } } };
}
