import { inBackground, rest } from "../../platform/background.ts";
import { db } from "../../platform/database/client.ts";
import { log } from "../../platform/log.ts";
import { forgetExpiredLaunches } from "./handshake.ts";
import { openPassbackQueue } from "./queue.ts";
import { syncDueRoster } from "./roster-sync.ts";

const PAUSE_MS = 3000;

async function workUntil(signal: AbortSignal): Promise<void> {
  let queue: Awaited<ReturnType<typeof openPassbackQueue>> | undefined;
  while (!signal.aborted) {
    try {
      // A site without an LMS needs neither the queue's tables nor its connections.
      if (!queue && (await db().ltiPlatform.count()) > 0) queue = await openPassbackQueue();
      if (queue) await forgetExpiredLaunches();
      const synced = queue && (await syncDueRoster(signal));
      if ((await queue?.turn(signal)) || synced) continue;
    } catch (error) {
      log.error({ err: error }, "the passback queue failed");
    }
    await rest(PAUSE_MS, signal);
  }
  await queue?.close();
}

/** Passes grades back and syncs rosters in the background. Every app process may run one. Returns what stops it. */
export const startLmsWorker = () => inBackground(workUntil);
