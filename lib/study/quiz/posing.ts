import type { QuestionPlan } from "../../coursework/questions/plan.ts";
import { variantFor, type CourseRules } from "../../coursework/questions/variants.ts";
import { UnfitSubject } from "../../exercises/adoption.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import { readVariant } from "../../exercises/variant.ts";
import type { Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { speak } from "../../language/spoken.ts";
import { Refusal } from "../../platform/refusal.ts";
import { offThread } from "../../platform/workers/off-thread.ts";
import type { Content } from "./content.ts";
import { focusesOn, puzzleOf, shortFocusOn } from "./puzzles/focus.ts";

/* All of a quiz's engine work. It runs on worker threads, so nothing here reaches the database. */

/** Nobody could mark a written part while the class waits, so it is left out. */
export function drawProblem(course: CourseRules, plan: QuestionPlan, seed: string, short: boolean): Content {
  try {
    const { written, ...variant } = variantFor(course, plan, seed);
    return { plan, variant, focus: short ? shortFocusOn(variant) : {} };
  } catch (error) {
    throw error instanceof UnfitSubject ? new Refusal("invalid", error.reason) : error;
  }
}

/** Refuses content that makes no puzzle. */
export function outlinePoll(content: Content) {
  const { accepts, exposes, preset, sheet } = puzzleOf(content);
  return { accepts, exposes, preset, parts: sheet.parts };
}

/** All that may be seen while the vote is open. */
export function wordQuestion(content: Content, locale: Locale) {
  const { preset, sheet, pause, start } = puzzleOf(content);
  return { ...speak(createSpeaker(locale, preset), { sheet, pause }), start };
}

export function wordKey(content: Content, locale: Locale) {
  const { preset, solution, replays, wrongRules } = puzzleOf(content);
  const speaker = createSpeaker(locale, preset);
  return {
    solution,
    replays: speak(speaker, replays),
    wrongRules: wrongRules.map(({ id, name, correction }) => ({
      id,
      name: speaker.phrase(name),
      correction: speaker.phrase(correction),
    })),
  };
}

export function wordFocuses(stored: unknown, locale: Locale) {
  const variant = readVariant(stored);
  const { text } = createSpeaker(locale, variant.preset);
  const worded = (choices: readonly { focus: object; label: Parameters<typeof text>[0] }[]) =>
    choices.map(({ focus, label }) => ({ value: JSON.stringify(focus), label: text(label) }));
  const { parts, steps } = focusesOn(variant);
  return { parts: worded(parts), steps: worded(steps) };
}

/** An answer on which the marker fails is left out, so that it does not keep the rest from the screen. */
export function judgeAnswers(content: Content, answers: readonly Answer[]) {
  const puzzle = puzzleOf(content);
  return answers.flatMap((answer) => {
    try {
      return [{ answer, ...puzzle.judge(answer) }];
    } catch {
      return [];
    }
  });
}

export type WordedQuestion = ReturnType<typeof wordQuestion>;
export type WordedKey = ReturnType<typeof wordKey>;

/** Does nothing, but a thread that is asked for it has loaded all that the others need. */
export function loadPosing(): void {}

export const loadPosingOffThread = offThread(import.meta.url, loadPosing);
export const drawProblemOffThread = offThread(import.meta.url, drawProblem);
export const outlinePollOffThread = offThread(import.meta.url, outlinePoll);
export const wordQuestionOffThread = offThread(import.meta.url, wordQuestion);
export const wordKeyOffThread = offThread(import.meta.url, wordKey);
export const wordFocusesOffThread = offThread(import.meta.url, wordFocuses);
export const judgeAnswersOffThread = offThread(import.meta.url, judgeAnswers);
