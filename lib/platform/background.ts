import { setTimeout as sleep } from "node:timers/promises";
import { log } from "./log.ts";

/** Starts work that goes on until its signal. Returns what stops it and waits for its end. */
export function inBackground(workUntil: (signal: AbortSignal) => Promise<void>): () => Promise<void> {
  const controller = new AbortController();
  const working = workUntil(controller.signal);
  return () => {
    controller.abort();
    return working;
  };
}

/** The signal cuts it short, which is no error. */
export const rest = (milliseconds: number, signal: AbortSignal) =>
  sleep(milliseconds, undefined, { signal }).catch(() => undefined);

/** Does some background work again and again, with a pause between. A failure is logged. Returns what stops it. */
export const repeat = (name: string, pauseMs: number, work: (signal: AbortSignal) => Promise<void>) =>
  inBackground(async (signal) => {
    while (!signal.aborted) {
      await work(signal).catch((error: unknown) => log.error({ err: error }, `${name} failed`));
      await rest(pauseMs, signal);
    }
  });
