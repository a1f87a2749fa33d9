import * as z from "zod";
import { createRandom } from "../engine/random.ts";
import { PRESET_NAMES, type PresetName } from "../engine/rules/rules.ts";
import type { AnyRules } from "../engine/rules/switch-set.ts";
import { isScript } from "../engine/sql/read/script.ts";
import { UnfitSubject } from "./adoption.ts";
import { asksOf, readAsk, solveAsk, storedAskSchema, type Ask } from "./asks/ask.ts";
import { ofQuestion } from "./asks/ids.ts";
import { joinedSheet } from "./asks/joined-sheet.ts";
import { justificationSchema, withJustification, type Justification } from "./asks/justification.ts";
import { WEIGHTING } from "./asks/weighting.ts";
import { priced } from "./asks/worth.ts";
import { heading, withoutFrames, type Block } from "./blocks.ts";
import { exposedBy } from "./diagnosis.ts";
import { DIFFICULTIES, type Brief, type Difficulty, type Kind, type Sheet } from "./kind.ts";
import { kindOf } from "./kinds/index.ts";
import { say } from "./messages/index.ts";
import { SCHEDULE } from "./subject.ts";
import type { Answer } from "./parts/part.ts";

/** One student's problem, whole: marking it needs nothing else, and nothing that changes later can touch it. */
export interface Variant extends Ask {
  readonly difficulty: Difficulty;
  readonly preset: PresetName;
  /** The instructor's Markdown, above the subject. */
  readonly introduction?: string;
  /** The asks after the first, on the same subject. */
  readonly further?: readonly Ask[];
  /** A last part, which staff mark. */
  readonly written?: Justification;
}

export interface VariantOrder {
  readonly kind: string;
  readonly difficulty: Difficulty;
  readonly seed: string;
  readonly preset?: PresetName;
  /** Switches of other subjects, such as a course's, are ignored. */
  readonly ruleChanges?: Partial<AnyRules>;
  readonly options?: Readonly<Record<string, string>>;
  /** An instructor's own subject in place of a generated one, as text. Questions store it under this name, whatever it is. */
  readonly schedule?: string;
  /** Dimensions that the kind does not take are ignored. */
  readonly size?: Brief["size"];
  readonly asked?: Brief["asked"];
  readonly shared?: Brief["shared"];
  readonly authored?: Brief["authored"];
  /** The id of a misconception that should give a wrong answer on the generated problem. */
  readonly aim?: string;
}

/** A wrong rule that shows on one problem in seven is then missed less than once in a million. */
const MOST_AIMED_DRAWS = 100;

/** Under some rules a misconception never shows. An ordinary problem is then better than none. */
function generateAimed(kind: Kind, brief: Brief<AnyRules>, aim: string): unknown {
  for (let draws = 1; draws < MOST_AIMED_DRAWS; draws++) {
    const problem = kind.generate(brief);
    if (exposedBy(kind, problem, brief.rules).includes(aim)) return problem;
  }
  return kind.generate(brief);
}

function problemFor(kind: Kind, brief: Brief<AnyRules>, { schedule: text, aim }: VariantOrder): unknown {
  if (text === undefined) return aim === undefined ? kind.generate(brief) : generateAimed(kind, brief, aim);
  const { notation } = kind.subject;
  if (!kind.adopt || !notation) throw new UnfitSubject(say("adoption.notForThisKind"));
  if (kind.subject === SCHEDULE && !kind.takesScripts && isScript(text))
    throw new UnfitSubject(say("adoption.noScripts"));
  return kind.adopt(notation.read(text), brief);
}

/** The rules that a kind's problems hold under a preset with these changes. */
export function rulesFor(
  { subject: { switches }, fixedRules }: Kind,
  preset: PresetName,
  changes: Partial<AnyRules> = {},
): AnyRules {
  const relevant = Object.entries(changes).filter(([name]) => Object.hasOwn(switches.values, name));
  return switches.resolve(preset, { ...Object.fromEntries(relevant), ...fixedRules });
}

export function generateVariant(order: VariantOrder): Variant {
  const { difficulty, preset = "standard", options = {}, size, asked, shared, authored } = order;
  const kind = kindOf(order.kind);
  const rules = rulesFor(kind, preset, order.ruleChanges);
  const problem = problemFor(
    kind,
    { random: createRandom(order.seed), difficulty, rules, options, size, asked, shared, authored },
    order,
  );
  return { version: kind.version, kind: kind.id, difficulty, preset, rules, problem, weighting: WEIGHTING };
}

const storedSchema = storedAskSchema.extend({
  difficulty: z.enum(DIFFICULTIES),
  preset: z.enum(PRESET_NAMES),
  introduction: z.string().optional(),
  further: z.array(storedAskSchema).optional(),
  written: justificationSchema.optional(),
});

export function readVariant(stored: unknown): Variant {
  const { further, ...first } = storedSchema.parse(stored);
  return { ...readAsk(first), ...(further && { further: further.map(readAsk) }) };
}

/** How an assignment sets a problem. */
export interface Setting {
  /** The question's. Each part then says what it is worth. */
  readonly points?: number;
  /** Definitions are withheld. */
  readonly closedBook?: boolean;
}

export function sheetOf(variant: Variant, { points, closedBook }: Setting = {}): Sheet {
  const sheet = withJustification(
    joinedSheet(asksOf(variant), variant.introduction, closedBook),
    variant.written,
  );
  return points === undefined ? sheet : { ...sheet, parts: priced(sheet.parts, points) };
}

export const solutionOf = (variant: Variant): Answer =>
  ofQuestion(asksOf(variant).map((ask) => solveAsk(ask).solution));

export const hintsOf = (variant: Variant) =>
  asksOf(variant).flatMap(({ kind, problem, rules }) => kindOf(kind).hints(problem, rules));

export function explanationOf(variant: Variant): Block[] {
  const asks = asksOf(variant);
  return asks.flatMap(({ kind: id, problem, rules }) => {
    const kind = kindOf(id);
    const explained = kind.explain(problem, rules).map(withoutFrames);
    return asks.length > 1 && explained.length > 0 ? [heading(kind.title), ...explained] : explained;
  });
}

export const featuresOf = (variant: Variant) =>
  ofQuestion(asksOf(variant).map(({ kind, problem, rules }) => kindOf(kind).features(problem, rules)));
