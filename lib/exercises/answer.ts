import * as z from "zod";
import { askedParts, isAnswered } from "../browser/progress.ts";
import type { Message } from "../language/message.ts";
import { say } from "./messages/index.ts";
import { answerTypeOf } from "./parts/index.ts";
import type { Answer, Part, PartAnswer, TableAnswer } from "./parts/part.ts";

export type Checked = { readonly answer: Answer } | { readonly refusal: Message };

const anyAnswer = z.record(z.string(), z.unknown());

/** Accepts anything that the widgets can hold, finished or not. */
export function checkDraft(parts: readonly Part[], raw: unknown): Checked {
  const fits = ([id, value]: [string, unknown]) => {
    const part = parts.find((one) => one.id === id);
    if (!part) return false;
    const type = answerTypeOf(part);
    const given = type.schema.safeParse(value);
    return value === undefined || (given.success && type.fits(part, given.data));
  };
  const answer = anyAnswer.safeParse(raw).data;
  return answer && Object.entries(answer).every(fits)
    ? { answer: answer as Answer }
    : { refusal: say("marking.malformed") };
}

/** The parts that count: asked by the student's own choices, and answered. */
export function answeredParts(parts: readonly Part[], answer: Answer): { part: Part; given: PartAnswer }[] {
  return askedParts(parts, answer).flatMap((part) => {
    const given = answer[part.id];
    return isAnswered(part, given) ? [{ part, given }] : [];
  });
}

/** Why a part's answer cannot be marked as it stands, if it cannot. */
export const whyUnfinished = ({ part, given }: { part: Part; given: PartAnswer }) =>
  answerTypeOf(part).unfinished?.(part, given);

/** Accepts what can be marked. It never looks at the solution, so a refusal reveals nothing. */
export function checkSubmission(parts: readonly Part[], raw: unknown): Checked {
  const checked = checkDraft(parts, raw);
  if ("refusal" in checked) return checked;
  const answered = answeredParts(parts, checked.answer);
  if (answered.length === 0) return { refusal: say("marking.blank") };
  const reason = answered.map(whyUnfinished).find(Boolean);
  return reason ? { refusal: say("marking.unfinished", { reason }) } : checked;
}

/** Whether two checked answers say the same, however their ticks happen to be ordered. */
export function isSameAnswer(parts: readonly Part[], one: Answer, other: Answer): boolean {
  const ones = answeredParts(parts, one);
  const others = answeredParts(parts, other);
  return (
    ones.length === others.length &&
    ones.every(({ part, given }, index) => {
      const twin = others[index];
      return twin?.part === part && answerTypeOf(part).firstDifference(part, given, twin.given) === undefined;
    })
  );
}

/* Typed views of a checked answer, for a kind's own marking. */

export function listIn(answer: Answer, partId: string): readonly string[] | undefined {
  const given = answer[partId];
  return Array.isArray(given) ? given : undefined;
}

export function tableIn(answer: Answer, partId: string): TableAnswer | undefined {
  const given = answer[partId];
  return typeof given === "object" && !Array.isArray(given) ? (given as TableAnswer) : undefined;
}
