import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../../platform/log.ts";
import { finishExpiredExams } from "./finish.ts";
import { restock } from "./stock.ts";

const PAUSE_MS = 5000;

async function sweepUntil(signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    await finishExpiredExams({}, new Date(), signal).catch((error: unknown) => {
      log.error({ err: error }, "marking expired exams failed");
    });
    const next = Date.now() + PAUSE_MS;
    await restock(() => signal.aborted || Date.now() > next).catch((error: unknown) => {
      log.error({ err: error }, "drawing problems ahead failed");
    });
    await sleep(Math.max(0, next - Date.now()), undefined, { signal }).catch(() => undefined);
  }
}

/** Marks expired exams that nobody is looking at, and prepares for coming ones. Every app process may run one. Returns what stops it. */
export function startExamSweep(): () => Promise<void> {
  const controller = new AbortController();
  const sweeping = sweepUntil(controller.signal);
  return () => {
    controller.abort();
    return sweeping;
  };
}
