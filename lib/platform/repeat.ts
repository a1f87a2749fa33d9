import { setTimeout as sleep } from "node:timers/promises";
import { log } from "./log.ts";

/** Does some background work again and again, with a pause between. A failure is logged. Returns what stops it. */
export function repeat(
  name: string,
  pauseMs: number,
  work: (signal: AbortSignal) => Promise<void>,
): () => Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  async function untilStopped() {
    while (!signal.aborted) {
      await work(signal).catch((error: unknown) => log.error({ err: error }, `${name} failed`));
      await sleep(pauseMs, undefined, { signal }).catch(() => undefined);
    }
  }
  const running = untilStopped();
  return () => {
    controller.abort();
    return running;
  };
}
