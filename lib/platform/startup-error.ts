import { type MessageKey, say } from "../language/catalogue.ts";
import type { Message } from "../language/message.ts";

/** A reason not to start that the person at the terminal can act on. It is shown as one sentence. */
export class StartupError extends Error {
  readonly wording: Message;

  constructor(key: MessageKey, values?: Message["values"]) {
    super(`${key} ${JSON.stringify(values ?? {})}`);
    this.wording = say(key, values);
  }
}

/** The code of a system or PostgreSQL error, such as ENOENT. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** An error's cause in one line. A refused connection to a name with two addresses has only a code. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.trim().replace(/\s*\n\s*/g, "; ") || (codeOf(error) ?? "?");
}
