import { terminalSpeaker } from "../language.ts";
import { words } from "../program.ts";
import { operate } from "./operate.ts";

export async function serve({ dev = false }: { dev?: boolean }): Promise<never> {
  await operate(async (configuration, signal) => {
    // Loading takes a while, and by now a signal to stop is listened for.
    const { runServer } = await import("../../server/run.ts");
    await runServer(configuration, { development: dev, speaker: terminalSpeaker(), signal });
    console.log(words("serve.stopped"));
  });
  // Next leaves timers behind that would keep the process alive.
  process.exit();
}
