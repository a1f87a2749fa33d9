import { inBackground, rest } from "../../platform/background.ts";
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
    await rest(Math.max(0, next - Date.now()), signal);
  }
}

/** Marks expired exams that nobody is looking at, and prepares for coming ones. Every app process may run one. Returns what stops it. */
export const startExamSweep = () => inBackground(sweepUntil);
