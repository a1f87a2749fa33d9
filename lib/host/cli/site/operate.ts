import { Refusal } from "../../../platform/refusal.ts";
import { StartupError } from "../../../platform/startup-error.ts";
import { type Configuration, readConfiguration } from "../../site/configuration.ts";
import { terminalSpeaker } from "../language.ts";
import { words } from "../program.ts";

function stopSignal(): AbortSignal {
  const controller = new AbortController();
  // Repeats are expected and change nothing: npm passes on the Ctrl-C that the terminal also sent here.
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(name, () => controller.abort());
  // A closed terminal or pipe must not end the process before it has stopped the database.
  for (const stream of [process.stdout, process.stderr])
    stream.removeAllListeners("error").on("error", () => {});
  if (process.env.npm_lifecycle_event === "npx") {
    // npx passes a signal only to the shell it put in between, which dies without passing it on.
    const shell = process.ppid;
    setInterval(() => process.ppid !== shell && controller.abort(), 500).unref();
  }
  return controller.signal;
}

/** Runs a command that works on the site that the settings name. What stops it is told in one sentence. */
export async function operate(
  work: (configuration: Configuration, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const signal = stopSignal();
  try {
    await work(readConfiguration(process.env), signal);
  } catch (error) {
    const { text } = terminalSpeaker();
    if (signal.aborted) console.error(words("backup.interrupted"));
    else if (error instanceof StartupError) console.error(text(error.wording));
    else if (error instanceof Refusal) console.error(text(error.reason));
    else console.error(error);
    process.exitCode = 1;
  }
}
