import { once } from "node:events";
import { errorAnswerOf } from "../../api/error-answer.ts";
import { InputError } from "../../engine/errors.ts";
import { terminalLocale } from "./language.ts";
import { EXIT_BAD_INPUT } from "./program.ts";

/** Waits for a slow reader, so that long output is never held in memory. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(`${text}\n`)) await once(process.stdout, "drain");
}

/** A write costs as much as a short answer, so lines are gathered up to this length. */
const GATHERED = 32_000;

/** Prints a line for each input. Those that were made are printed even if a later one throws. */
export async function printEach<Input>(
  inputs: readonly Input[],
  lineOf: (input: Input) => string,
): Promise<void> {
  let lines: string[] = [];
  let length = 0;
  try {
    for (const input of inputs) {
      const line = lineOf(input);
      lines.push(line);
      length += line.length;
      if (length < GATHERED) continue;
      const text = lines.join("\n");
      [lines, length] = [[], 0];
      await print(text);
    }
  } finally {
    if (lines.length > 0) await print(lines.join("\n"));
  }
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
