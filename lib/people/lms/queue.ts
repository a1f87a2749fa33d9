import { openQueue } from "../../platform/jobs/queue.ts";
import { log } from "../../platform/log.ts";
import { passBack } from "./passback.ts";
import { takeDueLinks } from "./schedule.ts";

const AT_A_TIME = 3;
/** Retries come after about 10 seconds at first, and 5 minutes at last. Then the schedule sends a new ticket. */
const RETRIES = { retryLimit: 6, retryDelay: 5, retryBackoff: true, expireInSeconds: 120 };

/** A ticket carries no grade, only "compare this link". */
export async function openPassbackQueue() {
  const queue = await openQueue("grade-passback", RETRIES);

  async function work(id: string, signal?: AbortSignal): Promise<void> {
    try {
      await passBack(id, signal);
    } catch (error) {
      if (!signal?.aborted) log.warn({ err: error, link: id }, "grades could not be passed back");
      await queue.retry(id);
      return;
    }
    await queue.remove(id);
  }

  /** Queues what is due, and works on a few links. Gives how many. */
  async function turn(signal?: AbortSignal): Promise<number> {
    for (const { id, urgent } of await takeDueLinks()) {
      if (urgent) await queue.makeWay(id);
      await queue.send(id);
    }
    const ids = await queue.take(AT_A_TIME);
    await Promise.all(ids.map((id) => work(id, signal).catch(queue.complain)));
    return ids.length;
  }

  return { turn, close: queue.close };
}
