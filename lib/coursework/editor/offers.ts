import { rulesOfCourse } from "../../access/course-rules.ts";
import { InputError } from "../../engine/errors.ts";
import { UnfitSubject } from "../../exercises/adoption.ts";
import type { Kind } from "../../exercises/kind.ts";
import { KINDS } from "../../exercises/kinds/index.ts";
import { remarksOf, weaknessesOf } from "../../exercises/own-subject.ts";
import type { Remarks } from "../../exercises/subject.ts";
import { generateVariant, sheetOf, solutionOf } from "../../exercises/variant.ts";
import type { Locale } from "../../language/locales.ts";
import { list, type Message } from "../../language/message.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { speak } from "../../language/spoken.ts";
import { offThread } from "../../platform/workers/off-thread.ts";
import { TRIAL_SEED, type CourseRules } from "../questions/variants.ts";

const MOST_VALUES_APART = 3;

/** A kind with one small choice, such as wait-die or wound-wait, is offered once for each value. */
function waysToAsk({ title, options = [] }: Kind) {
  const [only] = options;
  if (!only || options.length > 1 || only.values.length > MOST_VALUES_APART)
    return [{ label: title, options: {} }];
  return only.values.map(({ id, label }) => ({
    label: list([title, ": ", label], "none"),
    options: { [only.id]: id },
  }));
}

interface Trial extends Remarks {
  readonly weaknesses: readonly Message[];
}

const WEAK = 2;

/** Leaving a fact unused is no weakness. But where only some asks use them all, those are what the facts were given for. */
function rankOf({ weaknesses, changes, unused }: Trial, all: readonly Trial[]): number {
  if (weaknesses.length > 0) return WEAK;
  if (unused.length === 0 && all.some((other) => other.unused.length > 0)) return 0;
  return changes.length > 0 ? WEAK : 1;
}

/** Each sort of doubt as the first ask that has it words it. */
function doubtsOf(all: readonly Trial[]): Message[] {
  return all.reduce<Message[]>(
    (known, { doubts }) => [...known, ...doubts.filter(({ key }) => known.every((one) => one.key !== key))],
    [],
  );
}

/** Of several notations that cannot read a text, the one that got furthest is the one that was meant. */
const further = (one: InputError, other: InputError) => {
  const { line = 0, column = 0 } = one.position ?? {};
  const lead = (other.position?.line ?? 0) - line || (other.position?.column ?? 0) - column;
  return lead > 0 ? other : one;
};

/** The asks that fit a pasted subject, each with its answer. Those that make a good question come first. */
export function offerAsks(course: CourseRules, text: string, locale: Locale) {
  const { preset, ruleChanges } = rulesOfCourse(course);
  const speaker = createSpeaker(locale, preset);
  const unread: InputError[] = [];
  const found = KINDS.filter(({ adopt }) => adopt).flatMap((kind) =>
    waysToAsk(kind).flatMap(({ label, options }) => {
      try {
        const order = { kind: kind.id, preset, ruleChanges, options, schedule: text, seed: TRIAL_SEED };
        const variant = generateVariant({ ...order, difficulty: "medium" });
        const remarks = remarksOf(text, [variant]);
        const weaknesses = weaknessesOf(variant);
        const warnings = [...weaknesses, ...remarks.changes].map((text) => ({ text }));
        const spoken = speak(speaker, { label, warnings, parts: sheetOf(variant).parts });
        const offer = { ...spoken, kind: kind.id, options, solution: solutionOf(variant) };
        return { ...remarks, weaknesses, offer };
      } catch (error) {
        if (error instanceof InputError) unread.push(error);
        else if (!(error instanceof UnfitSubject)) throw error;
        return [];
      }
    }),
  );
  const fault = found.length === 0 && unread.length > 0 ? unread.reduce(further) : undefined;
  const ranked = found.toSorted((a, b) => rankOf(a, found) - rankOf(b, found));
  return {
    offers: ranked.map((trial) => ({ ...trial.offer, weak: rankOf(trial, found) === WEAK })),
    doubts: doubtsOf(ranked).map(speaker.phrase),
    fault: fault && speak(speaker, { text: fault.reason, position: fault.position }),
  };
}

export type Offers = ReturnType<typeof offerAsks>;

export const offerAsksOffThread = offThread(import.meta.url, offerAsks);
