import { EventEmitter, once } from "node:events";

/* Spares a job in this process the wait for the next poll. Between processes there is only the poll. */

const events = new EventEmitter().setMaxListeners(0);

export const announce = (event: string) => void events.emit(event);

/** Ends at that event, after that long, or at the signal. */
export async function pause(event: string, milliseconds: number, signal?: AbortSignal): Promise<void> {
  const over = new AbortController();
  const end = () => over.abort();
  const timer = setTimeout(end, signal?.aborted ? 0 : milliseconds);
  signal?.addEventListener("abort", end);
  await once(events, event, { signal: over.signal }).catch(() => undefined);
  signal?.removeEventListener("abort", end);
  clearTimeout(timer);
}

/** The event for "there may be a job to begin". A job's id is the event for its end. */
export const WORK = "work";
