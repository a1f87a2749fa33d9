import { hash } from "node:crypto";
import { serialize } from "node:v8";
import { fairQueue } from "../fair-queue.ts";
import { runOnThread, THREADS } from "./pool.ts";

const QUEUE = { runningEach: 1, waitingEach: 50, crowded: 200, full: 600 };

const LANES = {
  usual: fairQueue({ ...QUEUE, running: THREADS.usual }),
  /** For work that its input's limits keep to milliseconds, and that an exam needs. It never waits behind the other. */
  quick: fairQueue({ ...QUEUE, running: THREADS.quick }),
  /** For marks that count. A whole class may hand in at once, so it turns nobody away. */
  marking: fairQueue({ ...QUEUE, crowded: Infinity, full: Infinity, running: THREADS.marking }),
  /** For the cheap marks of a crowd, which must not wait behind a costly one. */
  handIns: fairQueue({ ...QUEUE, crowded: Infinity, full: Infinity, running: THREADS.handIns }),
};
const inHand = new Map<string, Promise<unknown>>();

/**
 * Makes `work` run on a worker thread, within the budget and in its owner's turn. `module` is the `import.meta.url` of
 * the file that exports it, which the thread loads: keep the database out of that file. What goes in and comes out is
 * plain data. An `InputError`, a full line and work over the budget all come back as a `Refusal`.
 *
 *   export function describe(text: string, locale: Locale) { … }
 *   export const describeOffThread = offThread(import.meta.url, describe);
 *   await describeOffThread(actor.id, text, locale);
 */
export function offThread<Args extends unknown[], Result>(
  module: string,
  work: (...args: Args) => Result,
  lane: keyof typeof LANES = "usual",
) {
  const { name } = work;
  return async (owner: string, ...args: Args): Promise<Awaited<Result>> => {
    // A second click asks for the same again, and gets the answer to the first.
    const key = hash("sha256", serialize([owner, module, name, args]));
    const result =
      inHand.get(key) ??
      LANES[lane](owner, () => runOnThread({ module, name, args })).finally(() => inHand.delete(key));
    inHand.set(key, result);
    return (await result) as Awaited<Result>;
  };
}
