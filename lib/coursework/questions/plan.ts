import * as z from "zod";
import { rulesOfCourse } from "../../access/course-rules.ts";
import { explainInputError, InputError } from "../../engine/errors.ts";
import { UnfitSubject } from "../../exercises/adoption.ts";
import { DIFFICULTIES } from "../../exercises/kind.ts";
import { findKind, kindOf, QUESTION_KINDS } from "../../exercises/kinds/index.ts";
import { generateVariant, type Variant } from "../../exercises/variant.ts";
import { because, refuse, textField } from "../../platform/refusal.ts";

const AUTHORINGS = QUESTION_KINDS.flatMap(({ authoring }) => authoring ?? []);
const SWITCH_SETS = [...new Set(QUESTION_KINDS.map(({ subject }) => subject.switches))];

/** The settings with which the instructor gives the problem itself, so that a new variant would be the same one. */
export const FIXING_SETTINGS = ["schedule", ...AUTHORINGS.map(({ setting }) => setting)];

const settingsSchema = z.strictObject({
  ruleChanges: z.union(SWITCH_SETS.map(({ changesSchema }) => changesSchema)).default({}),
  options: z.record(z.string(), z.string()).default({}),
  /** The instructor's own subject, as they typed it. */
  schedule: textField(1, 5000, "refusal.schedule").optional(),
  ...Object.fromEntries(AUTHORINGS.map(({ setting, schema }) => [setting, schema.optional()])),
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

type Settings = Readonly<Record<string, unknown>>;

const has = (settings: Settings, name: string) => settings[name] !== undefined;

/** What the instructor wrote, if the question's kind is one that they write. */
export function authoredIn({ kind, settings }: { kind: string; settings: Settings }): unknown {
  const { authoring } = kindOf(kind);
  return authoring && settings[authoring.setting];
}

function suitsItsKind({ kind: id, settings }: QuestionPlan): boolean {
  const kind = findKind(id);
  if (!kind) return false;
  const offered = (name: string, value: string) =>
    kind.options?.some((option) => option.id === name && option.values.some(({ id }) => id === value));
  return (
    AUTHORINGS.every(({ setting }) => has(settings, setting) === (setting === kind.authoring?.setting)) &&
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

export function isFixed(question: unknown): boolean {
  const { settings } = planOf(question);
  return FIXING_SETTINGS.some((name) => has(settings, name));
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
    authored: authoredIn({ kind, settings }),
    aim: settings.aim,
  });
}

/** Tries each subject of the instructor's own now, so that no student is the one to find that it makes no question. */
export function requireFitSubjects(
  course: Parameters<typeof variantFor>[0],
  title: string,
  plans: readonly QuestionPlan[],
): void {
  plans.forEach((plan, index) => {
    try {
      if (plan.settings.schedule !== undefined) variantFor(course, plan, "trial");
    } catch (error) {
      if (!(error instanceof UnfitSubject || error instanceof InputError)) throw error;
      const reason = error instanceof InputError ? explainInputError(error) : error.reason;
      throw refuse("invalid", "refusal.unfitSchedule", { title, position: index + 1, reason });
    }
  });
}
