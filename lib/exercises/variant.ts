import * as z from "zod";
import { createRandom } from "../engine/random.ts";
import { PRESET_NAMES, type PresetName } from "../engine/rules/rules.ts";
import type { AnyRules } from "../engine/rules/switch-set.ts";
import { UnfitSubject } from "./adoption.ts";
import { exposedBy } from "./diagnosis.ts";
import { DIFFICULTIES, type Brief, type Difficulty, type Kind } from "./kind.ts";
import { kindOf } from "./kinds/index.ts";
import { say } from "./messages/index.ts";
import { readProblem } from "./stored-problem.ts";

/** One student's problem, whole: marking it needs nothing else, and nothing that changes later can touch it. */
export interface Variant {
  /** Of its kind's stored form. */
  readonly version: number;
  readonly kind: string;
  readonly difficulty: Difficulty;
  readonly preset: PresetName;
  /** A value for each switch of its kind's subject. */
  readonly rules: AnyRules;
  readonly problem: unknown;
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
  readonly authored?: Brief["authored"];
  /** The id of a misconception that should give a wrong answer on the generated problem. */
  readonly aim?: string;
}

const MOST_AIMED_DRAWS = 40;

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
  const { difficulty, preset = "standard", options = {}, authored } = order;
  const kind = kindOf(order.kind);
  const rules = rulesFor(kind, preset, order.ruleChanges);
  const problem = problemFor(
    kind,
    { random: createRandom(order.seed), difficulty, rules, options, authored },
    order,
  );
  return { version: kind.version, kind: kind.id, difficulty, preset, rules, problem };
}

const storedSchema = z.strictObject({
  version: z.int().min(1),
  kind: z.string(),
  difficulty: z.enum(DIFFICULTIES),
  preset: z.enum(PRESET_NAMES),
  rules: z.unknown(),
  problem: z.unknown(),
});

export function readVariant(stored: unknown): Variant {
  const variant = storedSchema.parse(stored);
  const kind = kindOf(variant.kind);
  const { switches } = kind.subject;
  return {
    ...variant,
    version: kind.version,
    // A switch added since the variant was stored takes its default, never its preset's value.
    rules: switches.resolve("standard", switches.changesSchema.parse(variant.rules)),
    problem: readProblem(kind, variant.version, variant.problem),
  };
}

export const sheetOf = ({ kind, problem, rules }: Variant) => kindOf(kind).pose(problem, rules);
export const solutionOf = ({ kind, problem, rules }: Variant) => kindOf(kind).solve(problem, rules);
export const hintsOf = ({ kind, problem, rules }: Variant) => kindOf(kind).hints(problem, rules);
export const explanationOf = ({ kind, problem, rules }: Variant) => kindOf(kind).explain(problem, rules);
export const featuresOf = ({ kind, problem, rules }: Variant) => kindOf(kind).features(problem, rules);
