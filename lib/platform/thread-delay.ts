import { performance } from "node:perf_hooks";

/*
 * While the one thread is busy, requests wait unread, and the time at which one is read says nothing of when it came.
 * A heartbeat measures those stalls, so that a deadline can allow for them.
 */

const BEAT_MS = 100;
/** A backlog takes many turns to clear, so a stall still counts for this long after it has ended. */
const BACKLOG_MS = 10_000;
const MOST_ALLOWED_MS = 120_000;

const BEATS_AVERAGED = 20;
const BUSY = 0.6;

interface Stall {
  readonly from: number;
  readonly to: number;
}

let stalls: Stall[] = [];
let nextBeat: number | undefined;
/** The share of the last few seconds that the thread spent working. */
let load = 0;

function stallUpTo(now: number): Stall[] {
  return nextBeat !== undefined && now - nextBeat > BEAT_MS ? [{ from: nextBeat, to: now }] : [];
}

/** Returns what stops it. */
export function watchThreadDelay(): () => void {
  let lastUse = performance.eventLoopUtilization();
  function beat() {
    const { utilization } = performance.eventLoopUtilization(lastUse);
    lastUse = performance.eventLoopUtilization();
    load += ((utilization || 0) - load) / BEATS_AVERAGED;
    const now = Date.now();
    stalls = [...stalls.filter(({ to }) => to > now - MOST_ALLOWED_MS), ...stallUpTo(now)];
    nextBeat = now + BEAT_MS;
  }
  beat();
  const timer = setInterval(beat, BEAT_MS).unref();
  return () => {
    clearInterval(timer);
    stalls = [];
    load = 0;
    nextBeat = undefined;
  };
}

/** How long a request that was read at this instant may have waited for the thread. */
export function threadDelayMs(readAt: Date): number {
  const at = readAt.getTime();
  const total = [...stalls, ...stallUpTo(Date.now())]
    .filter(({ from, to }) => from < at && to > at - BACKLOG_MS)
    .reduce((sum, { from, to }) => sum + Math.min(to, at) - from, 0);
  return Math.min(total, MOST_ALLOWED_MS);
}

/** The earliest that such a request may have come. Deadlines are judged by this. */
export const earliestArrival = (readAt: Date) => new Date(readAt.getTime() - threadDelayMs(readAt));

/** Background work that only saves time later should not take it from a class now. */
export const isThreadBusy = () => load > BUSY;
