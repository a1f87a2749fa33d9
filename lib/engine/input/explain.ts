import type { Message } from "../../language/message.ts";
import type { InputError } from "../errors.ts";
import { say, type MessageKey } from "./messages.ts";

/** What is wrong with some input and how to cure it, led by where it is when that is known. */
export function explainInputError(error: InputError): Message {
  const problem = say(`input.${error.code}` as MessageKey, error.values);
  return error.position ? say("input.located", { ...error.position, problem }) : problem;
}
