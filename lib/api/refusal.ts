import { InputError } from "../engine/errors.ts";
import { explainInputError } from "../engine/input/explain.ts";
import type { Locale } from "../language/locales.ts";
import { createSpeaker } from "../language/speaker.ts";

/** The answer to a bad request. `line` and `column` count from 1, and are null when the fault is not in the schedule's text. */
export interface Refusal {
  readonly error: {
    readonly code: string;
    readonly message: string;
    readonly line: number | null;
    readonly column: number | null;
  };
}

export function refusalOf(error: InputError, locale: Locale = "en"): Refusal {
  const message = createSpeaker(locale).text(explainInputError(error));
  const { line = null, column = null } = error.position ?? {};
  return { error: { code: error.code, message, line, column } };
}

export function isRefusal(answer: object): answer is Refusal {
  return "error" in answer;
}

/** Bad input becomes a refusal. Any other error is a fault of ours, and is thrown on. */
export function answerOrRefuse<Answer>(answer: () => Answer, locale?: Locale): Answer | Refusal {
  try {
    return answer();
  } catch (error) {
    if (error instanceof InputError) return refusalOf(error, locale);
    throw error;
  }
}
