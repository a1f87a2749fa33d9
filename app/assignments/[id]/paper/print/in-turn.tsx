import { setTimeout as sleep } from "node:timers/promises";
import type { ReactNode } from "react";

/** Gives promises that come true one after another, with the thread free between them. */
export function turns(): () => Promise<void> {
  let last = Promise.resolve();
  return () => (last = last.then(() => sleep(1)));
}

/** React draws all that is ready in one stretch, so a long page is let through a piece at a time. */
export async function InTurn({ turn, draw }: { turn: Promise<void> | undefined; draw: () => ReactNode }) {
  await turn;
  return draw();
}
