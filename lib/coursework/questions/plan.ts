import * as z from "zod";
import { TAILORING, wordingSchema } from "../../exercises/asks/tailoring.ts";
import { DIFFICULTIES } from "../../exercises/kind.ts";
import { findKind, kindOf, QUESTION_KINDS } from "../../exercises/kinds/index.ts";
import type { Wording } from "../../language/message.ts";
import { because, textField, wholeNumber } from "../../platform/refusal.ts";
import { writtenSchema } from "./written.ts";

/*
 * A question as it is stored and exported: its first ask, with any others under `further`. So a question with one ask
 * has the form that it has always had.
 */

const MOST_ASKS = 12;
export const MOST_QUESTIONS = 100;

const AUTHORINGS = QUESTION_KINDS.flatMap(({ authoring }) => authoring ?? []);
const SWITCH_SETS = [...new Set(QUESTION_KINDS.map(({ subject }) => subject.switches))];

/** The settings with which the instructor gives a problem itself, so that a new variant would have the same answer. */
export const FIXING_SETTINGS = ["schedule", ...AUTHORINGS.map(({ setting }) => setting)];

const ASK_SETTINGS = {
  ruleChanges: z.union(SWITCH_SETS.map(({ changesSchema }) => changesSchema)).default({}),
  options: z.record(z.string(), z.string()).default({}),
  ...Object.fromEntries(AUTHORINGS.map(({ setting, schema }) => [setting, schema.optional()])),
  /** A misconception that the generated problems should bring out. */
  aim: z.string().optional(),
  ...TAILORING,
};

const askSchema = z.strictObject({ kind: z.string(), ...ASK_SETTINGS });
export type AskPlan = z.infer<typeof askSchema>;

const amount = wholeNumber(1, 100, "asks.badSize").optional();

const SUBJECT_SETTINGS = {
  title: textField(0, 120, "asks.longTitle").optional(),
  introduction: wordingSchema(5000).optional(),
  /** The instructor's own subject, as they typed it. */
  schedule: textField(1, 5000, "refusal.schedule").optional(),
  disguise: z.boolean().optional(),
  /** Of a generated subject, where it differs from the difficulty's. */
  size: z.strictObject({ transactions: amount, items: amount, operations: amount }).optional(),
  /** In place of the assignment's. */
  tries: wholeNumber(1, 20, "refusal.tries").optional(),
  /** Each student is dealt `draw` of the questions whose pool has this name. */
  pool: z
    .strictObject({
      name: textField(1, 40, "asks.badPoolName"),
      draw: wholeNumber(1, MOST_QUESTIONS, "asks.badDraw"),
    })
    .optional(),
  written: writtenSchema.optional(),
};

const storedQuestionSchema = z.object({
  kind: z.string(),
  difficulty: z.enum(DIFFICULTIES),
  points: z
    .number(because("refusal.points"))
    .min(0.01, because("refusal.points"))
    .max(1000, because("refusal.points"))
    .multipleOf(0.01, because("refusal.points")),
  settings: z
    .strictObject({
      ...ASK_SETTINGS,
      ...SUBJECT_SETTINGS,
      further: z
        .array(askSchema)
        .max(MOST_ASKS - 1, because("asks.tooMany"))
        .optional(),
    })
    .prefault({}),
});

export type QuestionPlan = z.infer<typeof storedQuestionSchema>;

/** The same question as the editor and the code see it: what it says of its subject, and a list of asks. */
export type QuestionDesign = Pick<QuestionPlan, "difficulty" | "points"> &
  z.infer<z.ZodObject<typeof SUBJECT_SETTINGS>> & { asks: AskPlan[] };

export const planOf = (question: unknown): QuestionPlan => storedQuestionSchema.parse(question);

export function designOf(question: unknown): QuestionDesign {
  const { kind, difficulty, points, settings } = planOf(question);
  const {
    title,
    introduction,
    schedule,
    disguise,
    size,
    tries,
    pool,
    written,
    further = [],
    ...first
  } = settings;
  const subject = Object.entries({ title, introduction, schedule, disguise, size, tries, pool, written });
  return {
    difficulty,
    points,
    ...Object.fromEntries(subject.filter(([, value]) => value !== undefined)),
    asks: [{ kind, ...first }, ...further],
  };
}

const looseDesignSchema = z.looseObject({
  asks: z.array(z.looseObject({}), because("asks.noAsks")).min(1, because("asks.noAsks")),
});

/** The reverse, for a design from outside. What it gives has yet to pass `questionSchema`. */
export const unfoldedSchema = looseDesignSchema.transform(
  ({ asks, difficulty, points, ...subject }): unknown => {
    const [{ kind, ...first } = {}, ...further] = asks;
    return {
      kind,
      difficulty,
      points,
      settings: { ...first, ...subject, ...(further.length > 0 && { further }) },
    };
  },
);

const has = (settings: Readonly<Record<string, unknown>>, name: string) => settings[name] !== undefined;

/** What the instructor wrote, if the ask's kind is one that they write. */
export function authoredIn(ask: AskPlan): unknown {
  const { authoring } = kindOf(ask.kind);
  const settings: Readonly<Record<string, unknown>> = ask;
  return authoring && settings[authoring.setting];
}

/** The settings with which a question is stored, once one of its asks has been changed. */
export function settingsWithAsk(
  question: unknown,
  askIndex: number,
  change: object,
): QuestionPlan["settings"] {
  const design = designOf(question);
  const asks = design.asks.map((ask, index) => (index === askIndex ? { ...ask, ...change } : ask));
  return planOf(unfoldedSchema.parse({ ...design, asks })).settings;
}

function suitsItsKind(ask: AskPlan): boolean {
  const kind = findKind(ask.kind);
  if (!kind) return false;
  const offered = (name: string, value: string) =>
    kind.options?.some(
      ({ id, values, several }) =>
        id === name &&
        (several ? value.split(",") : [value]).every((one) => values.some(({ id }) => id === one)),
    );
  return (
    AUTHORINGS.every(({ setting }) => has(ask, setting) === (setting === kind.authoring?.setting)) &&
    (ask.aim === undefined || kind.misconceptions.some(({ id }) => id === ask.aim)) &&
    Object.keys(ask.ruleChanges).every((name) => kind.switches.some((known) => known === name)) &&
    Object.entries(ask.options).every(([name, value]) => offered(name, value))
  );
}

/** A rule that runs only on a question whose every field has passed. */
const whenSound = { when: ({ issues }: { issues: readonly unknown[] }) => issues.length === 0 };

export const questionSchema = storedQuestionSchema
  .refine((plan) => designOf(plan).asks.every(suitsItsKind), {
    ...because("refusal.questionSettings"),
    ...whenSound,
  })
  .refine(({ points, settings }) => (settings.written?.points ?? 0) < points, {
    ...because("written.badPoints"),
    ...whenSound,
    path: ["written"],
  });

export const kindsIn = (question: unknown) => designOf(question).asks.map(({ kind }) => kindOf(kind));

/** The instructor's title, or else the kinds'. */
export function titleOf({ title, asks }: { title?: string; asks: readonly { kind: string }[] }): Wording {
  if (title) return title;
  const [only, ...others] = [...new Set(asks.map(({ kind }) => kind))].map((kind) => kindOf(kind).title);
  return only && others.length === 0 ? only : { list: [only ?? "", ...others], joiner: "comma" };
}

export function describeQuestion(question: { id: string; position: number }) {
  const design = designOf(question);
  const { difficulty, points } = design;
  return { id: question.id, position: question.position, title: titleOf(design), difficulty, points };
}

export function isFixed(question: unknown): boolean {
  const design = designOf(question);
  return [design, ...design.asks].some((settings) => FIXING_SETTINGS.some((name) => has(settings, name)));
}
