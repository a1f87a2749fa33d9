import { Command, CommanderError } from "commander";
import type { Message } from "../../language/message.ts";
import { terminalSpeaker } from "./language.ts";
import { say, type MessageKey } from "./messages/index.ts";

export const EXIT_BAD_INPUT = 2;

/** A message in the terminal's language. */
export function words(key: MessageKey, values?: Message["values"]): string {
  return terminalSpeaker().text(say(key, values));
}

const TITLES: Readonly<Record<string, MessageKey>> = {
  "Usage:": "commandLine.usageTitle",
  "Arguments:": "commandLine.argumentsTitle",
  "Options:": "commandLine.optionsTitle",
  "Commands:": "commandLine.commandsTitle",
};

const COMPLAINTS: readonly (readonly [RegExp, MessageKey])[] = [
  [/unknown option '(.*)'/, "commandLine.unknownOption"],
  [/unknown command '(.*)'/, "commandLine.unknownCommand"],
  [/option '(\S*).*' argument missing/, "commandLine.missingValue"],
  [/missing required argument '(.*)'/, "commandLine.missingValue"],
];

/** Commander complains in English only, so its complaints are recognised and said again. */
function reworded(complaint: string): string {
  const guess = /\(Did you mean (?:one of )?(.*)\?\)/.exec(complaint)?.[1];
  for (const [pattern, key] of COMPLAINTS) {
    const name = pattern.exec(complaint)?.[1];
    if (name === undefined) continue;
    return words(key, { name }) + (guess ? ` ${words("commandLine.suggestion", { guess })}` : "");
  }
  return words("commandLine.badUsage", { detail: complaint.replace(/^error: /, "").trim() });
}

/** Commands made with `program.command()` inherit its translated help and errors. */
export function createProgram(): Command {
  return new Command("interleave")
    .description(words("commandLine.program"))
    .helpOption("-h, --help", words("commandLine.help"))
    .helpCommand("help [command]", words("commandLine.help"))
    .configureHelp({ styleTitle: (title) => (TITLES[title] ? words(TITLES[title]) : title) })
    .configureOutput({ outputError: (complaint, write) => write(`${reworded(complaint)}\n`) })
    .exitOverride();
}

export async function runProgram(program: Command, argv = process.argv): Promise<void> {
  // A reader that has seen enough, as `head` does, is not a failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
    process.exit();
  });
  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  }
}
