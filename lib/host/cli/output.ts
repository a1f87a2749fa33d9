import { once } from "node:events";
import { errorAnswerOf } from "../../api/error-answer.ts";
import { InputError } from "../../engine/errors.ts";
import { terminalLocale } from "./language.ts";
import { EXIT_BAD_INPUT } from "./program.ts";

/** Waits for a slow reader, so that long output is never held in memory. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(`${text}\n`)) await once(process.stdout, "drain");
}

/** Runs `action`. Bad input ends it with a refusal, as JSON or as a sentence, and sets the exit code. */
export async function refusingBadInput(json: boolean, action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    process.exitCode = EXIT_BAD_INPUT;
    const answer = errorAnswerOf(error, terminalLocale());
    if (json) await print(JSON.stringify(answer));
    else console.error(answer.error.message);
  }
}
