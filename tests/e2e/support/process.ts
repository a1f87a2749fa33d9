import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { PROJECT_ROOT } from "@/lib/platform/project-root.ts";

const INTERLEAVE = [process.execPath, "bin/interleave.js"];
export const SERVE = [...INTERLEAVE, "serve"];

/** Starts a command and follows what it prints. It gets its own process group, as in a terminal. */
export function launch([program, ...args]: string[], env: Record<string, string>, cwd = PROJECT_ROOT) {
  const child = spawn(program, args, {
    cwd,
    // The server stops itself when its parent dies if it believes that is npx, so no test run leaks one.
    env: {
      ...process.env,
      // Playwright sets this, and Node would warn about it beside NO_COLOR.
      FORCE_COLOR: undefined,
      DATABASE_URL: "",
      INTERLEAVE_LANG: "en",
      PORT: "0",
      npm_lifecycle_event: "npx",
      ...env,
    },
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  });
  let output = "";
  let ended = false;
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => (output += text));
  }
  const exited = once(child, "close").then(([status]) => {
    ended = true;
    return status as number | null;
  });

  return {
    pid: child.pid!,
    exited,
    output: () => output,
    async waitFor(pattern: RegExp) {
      while (!pattern.test(output)) {
        if (ended) throw new Error(`It ended without printing ${pattern}:\n${output}`);
        await sleep(25);
      }
      return pattern.exec(output)!;
    },
    /** Signals the process alone, or with its children, and gives its exit status. */
    stop(signal: NodeJS.Signals = "SIGTERM", { group = false } = {}) {
      if (group) process.kill(-child.pid!, signal);
      else child.kill(signal);
      return exited;
    },
    pressControlC() {
      process.kill(-child.pid!, "SIGINT");
      return exited;
    },
  };
}

/** Runs one `interleave` command to its end, and gives its status and all it printed. */
export async function interleave(args: string[], env: Record<string, string>) {
  const command = launch([...INTERLEAVE, ...args], env);
  return [await command.exited, command.output()] as const;
}
