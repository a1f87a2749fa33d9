import { terminalSpeaker } from "../language.ts";
import { words } from "../program.ts";
import { operate } from "./operate.ts";

export async function serve({ dev = false }: { dev?: boolean }): Promise<never> {
  await operate(async (configuration, signal) => {
    // Loading takes a while, and by now a signal to stop is listened for.
    const { supervise } = await import("../../server/supervisor.ts");
    const script = new URL("app-process.js", import.meta.url);
    await supervise(configuration, { development: dev, script, speaker: terminalSpeaker(), signal });
    console.log(words("serve.stopped"));
  });
  process.exit();
}
