import { useEffect, useEffectEvent, useState } from "react";
import type { ExamClock } from "@/lib/coursework/attempts/sitting.ts";

const TICK_MS = 250;
const ASK_EVERY_MS = 30_000;
/** At zero, to learn whether the exam is over or time was added, and while this browser is turned away. */
export const ASK_SOON_MS = 4000;
const TIMEOUT_MS = 10_000;

export async function askServer(attemptId: string): Promise<ExamClock | { barred: string } | undefined> {
  try {
    const response = await fetch(`/api/attempts/${attemptId}/clock`, {
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    if (response.status === 403)
      return { barred: ((await response.json()) as { error: { message: string } }).error.message };
    return response.ok ? ((await response.json()) as ExamClock) : undefined;
  } catch {
    return undefined;
  }
}

/** Counts down from what the server last said, on a timer that setting the device's clock cannot move. */
export function useExamClock(attemptId: string, rendered: ExamClock, turnedAway: boolean) {
  const { remainingMs } = rendered;
  const [seconds, setSeconds] = useState(Math.ceil(remainingMs / 1000));
  const [heard, setHeard] = useState<ExamClock>();
  const [barred, setBarred] = useState<string>();
  const isUrgent = useEffectEvent(() => turnedAway || barred !== undefined);

  useEffect(() => {
    let endsAt = performance.now() + remainingMs;
    let askedAt = -Infinity;
    let heardAt = -Infinity;

    async function ask() {
      const asked = (askedAt = performance.now());
      const clock = await askServer(attemptId);
      if (!clock || asked < heardAt) return;
      heardAt = asked;
      setBarred("barred" in clock ? clock.barred : undefined);
      if ("barred" in clock) return;
      // Counted from the asking, so that a slow reply never promises time that is not there.
      endsAt = asked + clock.remainingMs;
      setHeard(clock);
    }

    function tick() {
      const now = performance.now();
      setSeconds(Math.max(0, Math.ceil((endsAt - now) / 1000)));
      const crossedZero = askedAt < endsAt && endsAt <= now;
      if (crossedZero || now - askedAt > (now < endsAt && !isUrgent() ? ASK_EVERY_MS : ASK_SOON_MS))
        void ask();
    }

    // A sleeping device's timer stands still.
    const askIfInView = () => void (document.hidden || ask());
    const events = ["visibilitychange", "online"];
    for (const event of events) window.addEventListener(event, askIfInView);
    const timer = setInterval(tick, TICK_MS);
    return () => {
      for (const event of events) window.removeEventListener(event, askIfInView);
      clearInterval(timer);
    };
  }, [attemptId, remainingMs]);

  const finished = heard?.finished ?? false;
  return {
    seconds: finished ? 0 : seconds,
    finished,
    /** Another object each time that the server answers, and lets this browser in. */
    heard,
    /** Why the server turns this browser away, while it does. */
    barred,
    corrections: heard?.corrections ?? rendered.corrections ?? [],
    rewordedAt: heard?.rewordedAt,
    handedIn: heard?.handedIn ?? false,
    /** Undefined until the server has been asked. */
    dropped: heard && (heard.dropped ?? []),
  };
}
