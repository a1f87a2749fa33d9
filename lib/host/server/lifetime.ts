import { once } from "node:events";
import { log } from "../../platform/log.ts";

export type Defer = (cleanUp: () => unknown) => void;

/** Starts things and waits for the signal. However it ends, all that was started is stopped, last first. */
export async function runUntil(signal: AbortSignal, start: (defer: Defer) => Promise<void>): Promise<void> {
  const cleanUps: (() => unknown)[] = [];
  try {
    await start((cleanUp) => cleanUps.unshift(cleanUp));
    if (!signal.aborted) await once(signal, "abort");
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    for (const cleanUp of cleanUps) {
      try {
        await cleanUp();
      } catch (error) {
        log.error({ err: error }, "a step of stopping failed");
      }
    }
  }
}
