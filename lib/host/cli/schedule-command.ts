import { answerOrError } from "../../api/error-answer.ts";
import type { RequestOptions } from "../../api/request.ts";
import { pairsOf } from "../../api/typed-fields.ts";
import { InputError } from "../../engine/errors.ts";
import { readLines, readText } from "./input.ts";
import { terminalLocale } from "./language.ts";
import { say } from "./messages/index.ts";
import { print, printEach, refusingBadInput } from "./output.ts";
import { EXIT_BAD_INPUT } from "./program.ts";
import type { ScheduleOptions } from "./schedule-options.ts";

type Fields = Readonly<Record<string, unknown>>;

/** What sets one schedule command apart. Each part may throw an `InputError`. */
export interface ScheduleCommand {
  /** The request's field that holds the text, where that is no schedule. */
  readonly text?: "log" | "script";
  /** The request's fields that come from the command's own options. */
  readonly fields?: () => Fields;
  /** The JSON answer, or a refusal. */
  readonly answer: (request: unknown, options: RequestOptions) => object;
  /** The answer for people, as lines. */
  readonly report: (request: unknown, options: RequestOptions) => readonly string[];
}

const isObject = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function requestOn(line: string | InputError, defaults: Fields, text: string): unknown {
  if (line instanceof InputError) throw line;
  let request: unknown;
  try {
    request = JSON.parse(line);
  } catch {
    throw new InputError(say("input.notJson", { text }));
  }
  if (!isObject(request)) return request;
  // Assigning is much faster than spreading, but it would let this one field change the prototype.
  const joined = Object.hasOwn(request, "__proto__")
    ? { ...defaults, ...request }
    : Object.assign({}, defaults, request);
  if (!isObject(defaults.rules) || !isObject(request.rules)) return joined;
  return { ...joined, rules: { ...defaults.rules, ...request.rules } };
}

async function scheduleText(
  typed: readonly string[],
  file: string | undefined,
  text: string,
): Promise<string> {
  if (typed.length > 0 && typed.join() !== "-") return typed.join(" ");
  if (file === undefined && process.stdin.isTTY && typed.length === 0)
    throw new InputError(say("input.noSchedule", { text }));
  return readText(file);
}

/** Reads the request or the batch, prints the answers and sets the exit code. */
export async function runScheduleCommand(
  typed: readonly string[],
  options: ScheduleOptions,
  command: ScheduleCommand,
): Promise<void> {
  const locale = terminalLocale();
  const { text = "schedule" } = command;
  const json = Boolean(options.json || options.batch || options.fields);
  await refusingBadInput(json, async () => {
    if (typed.length > 0 && (options.batch || options.file !== undefined)) {
      throw new InputError(say("input.twoSchedules", { text, option: options.batch ? "--batch" : "--file" }));
    }
    const { preset, items } = options;
    const rules = pairsOf("--rule", options.rule);
    const wanted = options.fields?.map((name) => name.trim());
    const given = { preset, items, rules, fields: wanted, ...command.fields?.() };
    const fields = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));

    if (options.batch) {
      const answerTo = (line: string | InputError) =>
        JSON.stringify(
          answerOrError(() => command.answer(requestOn(line, fields, text), { locale }), locale),
        );
      for await (const lines of readLines(options.file))
        await printEach(
          lines.filter((line) => typeof line !== "string" || line.trim()),
          answerTo,
        );
      return;
    }
    const request = { ...fields, [text]: await scheduleText(typed, options.file, text) };
    if (!json) return await print(command.report(request, { locale }).join("\n"));
    const answer = command.answer(request, { locale });
    if ("error" in answer) process.exitCode = EXIT_BAD_INPUT;
    await print(JSON.stringify(answer));
  });
}
