import { Option, type Command } from "commander";
import { createSpeaker } from "../../language/speaker.ts";
import { terminalLocale } from "./language.ts";
import { operate } from "./operate.ts";
import { words } from "./program.ts";

async function serve({ dev = false }: { dev?: boolean }): Promise<never> {
  await operate(async (configuration, signal) => {
    const { runServer } = await import("../server/run.ts");
    await runServer(configuration, { development: dev, speaker: createSpeaker(terminalLocale()), signal });
    console.log(words("serve.stopped"));
  });
  // Next leaves timers behind that would keep the process alive.
  process.exit();
}

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description(words("serve.description"))
    .addOption(new Option("--dev").hideHelp())
    .action(serve);
}
