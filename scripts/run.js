import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { ROOT } from "./paths.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Runs a program to its end and gives its status. If asked to stop, waits for it and then exits too. */
export async function run(program, args, env = {}) {
  const child = spawn(program, args, { cwd: ROOT, stdio: "inherit", env: { ...process.env, ...env } });
  let stoppedBy;
  const passOn = (signal) => {
    stoppedBy = signal;
    child.kill(signal);
  };
  for (const signal of SIGNALS) process.on(signal, passOn);
  const [status] = await once(child, "exit");
  for (const signal of SIGNALS) process.off(signal, passOn);
  if (stoppedBy) process.exit(128 + constants.signals[stoppedBy]);
  return status ?? 1;
}
