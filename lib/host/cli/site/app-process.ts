// What `interleave serve` starts, once for each of INTERLEAVE_PROCESSES.
import type { Orders } from "../../server/app-processes.ts";
import { operate } from "./operate.ts";

await operate(async (configuration, signal) => {
  // Loading takes a while, and by now a signal to stop is listened for.
  const { runApp } = await import("../../server/run.ts");
  await runApp(configuration, JSON.parse(process.argv[2] ?? "") as Orders, signal);
});
// Next leaves timers behind that would keep the process alive.
process.exit();
