import { z } from "zod";
import { rulesOfCourse } from "../../access/course-rules.ts";
import { InputError, explainInputError } from "../../engine/errors.ts";
import { ruleChangesSchema } from "../../engine/rules/rules.ts";
import { UnfitSchedule } from "../../exercises/adoption.ts";
import { DIFFICULTIES } from "../../exercises/kind.ts";
import { conceptSchema } from "../../exercises/kinds/concepts/concept/problem.ts";
import { kindOf, findKind } from "../../exercises/kinds/index.ts";
import { generateVariant, type Variant } from "../../exercises/variant.ts";
import { because, refuse, textField } from "../../platform/refusal.ts";

const settingsSchema = z.strictObject({
  ruleChanges: ruleChangesSchema.default({}),
  options: z.record(z.string(), z.string()).default({}),
  /** The instructor's own schedule, as they typed it. */
  schedule: textField(1, 5000, "refusal.schedule").optional(),
  concept: conceptSchema.optional(),
  /** A misconception that the generated problems should bring out. */
  aim: z.string().optional(),
});

const storedQuestionSchema = z.object({
  kind: z.string(),
  difficulty: z.enum(DIFFICULTIES),
  points: z
    .int(because("refusal.points"))
    .min(1, because("refusal.points"))
    .max(1000, because("refusal.points")),
  settings: settingsSchema.prefault({}),
});

export type QuestionPlan = z.infer<typeof storedQuestionSchema>;

function suitsItsKind({ kind: id, settings }: QuestionPlan): boolean {
  const kind = findKind(id);
  if (!kind || (kind.topic === "concepts") !== (settings.concept !== undefined)) return false;
  const offered = (name: string, value: string) =>
    kind.options?.some((option) => option.id === name && option.values.some(({ id }) => id === value));
  return (
    (settings.aim === undefined || kind.misconceptions.some(({ id }) => id === settings.aim)) &&
    Object.keys(settings.ruleChanges).every((name) => kind.switches.some((known) => known === name)) &&
    Object.entries(settings.options).every(([name, value]) => offered(name, value))
  );
}

export const questionSchema = storedQuestionSchema.refine(suitsItsKind, because("refusal.questionSettings"));

export const planOf = (question: unknown): QuestionPlan => storedQuestionSchema.parse(question);

export function describeQuestion(question: { id: string; position: number }) {
  const { kind, difficulty, points } = planOf(question);
  return { id: question.id, position: question.position, title: kindOf(kind).title, difficulty, points };
}

/** The instructor wrote the problem, so a new variant would be the same one. */
export function isFixed(question: unknown): boolean {
  const { schedule, concept } = planOf(question).settings;
  return schedule !== undefined || concept !== undefined;
}

/** The question's own switches outrank the course's, which outrank its preset. */
export function variantFor(
  course: { preset: string; ruleChanges: unknown },
  question: unknown,
  seed: string,
): Variant {
  const { preset, ruleChanges } = rulesOfCourse(course);
  const { kind, difficulty, settings } = planOf(question);
  return generateVariant({
    kind,
    difficulty,
    seed,
    preset,
    ruleChanges: { ...ruleChanges, ...settings.ruleChanges },
    options: settings.options,
    schedule: settings.schedule,
    authored: settings.concept,
    aim: settings.aim,
  });
}

/** Tries each schedule of the instructor's own now, so that no student is the one to find that it makes no question. */
export function requireFitSchedules(
  course: Parameters<typeof variantFor>[0],
  title: string,
  plans: readonly QuestionPlan[],
): void {
  plans.forEach((plan, index) => {
    try {
      if (plan.settings.schedule !== undefined) variantFor(course, plan, "trial");
    } catch (error) {
      if (!(error instanceof UnfitSchedule || error instanceof InputError)) throw error;
      const reason = error instanceof InputError ? explainInputError(error) : error.reason;
      throw refuse("invalid", "refusal.unfitSchedule", { title, position: index + 1, reason });
    }
  });
}
