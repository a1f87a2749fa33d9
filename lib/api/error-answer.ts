import { InputError, explainInputError } from "../engine/errors.ts";
import type { Locale } from "../language/locales.ts";
import { createSpeaker } from "../language/speaker.ts";
import type { ErrorAnswer } from "./answers/error.ts";

export function errorAnswerOf(error: InputError, locale: Locale = "en"): ErrorAnswer {
  const message = createSpeaker(locale).text(explainInputError(error));
  const { line = null, column = null } = error.position ?? {};
  return { error: { code: error.code, message, line, column } };
}

export function isErrorAnswer(answer: object): answer is ErrorAnswer {
  return "error" in answer;
}

/** Bad input becomes an answer too. Any other error is a fault of ours, and is thrown on. */
export function answerOrError<Answer>(answer: () => Answer, locale?: Locale): Answer | ErrorAnswer {
  try {
    return answer();
  } catch (error) {
    if (error instanceof InputError) return errorAnswerOf(error, locale);
    throw error;
  }
}
