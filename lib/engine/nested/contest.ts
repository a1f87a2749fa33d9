import type { TransactionId } from "../schedule/operation.ts";

export const PRIORITIES = ["optional", "critical"] as const;
export type Priority = (typeof PRIORITIES)[number];

/** A transaction, with what the monitor weighs when one of two must give way. */
export interface Contestant {
  readonly tx: TransactionId;
  readonly priority: Priority;
  /** It has done all its reads and writes. A writer whose write is being judged has not. */
  readonly finished: boolean;
  /** Those that stand, and the one being judged. */
  readonly writes: number;
  readonly ts: number;
}

/** In the order in which they are tried. */
export const GROUNDS = ["priority", "finished", "writes", "age"] as const;
export type Ground = (typeof GROUNDS)[number];

export interface Contest {
  readonly item: string;
  readonly reader: Contestant;
  readonly writer: Contestant;
  readonly ground: Ground;
  readonly loser: "reader" | "writer";
}

const STRENGTH: Readonly<Record<Ground, (contestant: Contestant) => number>> = {
  priority: ({ priority }) => PRIORITIES.indexOf(priority),
  finished: ({ finished }) => Number(finished),
  writes: ({ writes }) => writes,
  age: ({ ts }) => -ts,
};

/** The first ground on which the two differ decides, and the weaker gives way. */
export function settleContest(
  reader: Contestant,
  writer: Contestant,
  grounds: readonly Ground[] = GROUNDS,
): Pick<Contest, "ground" | "loser"> {
  const ground = grounds.find((each) => STRENGTH[each](reader) !== STRENGTH[each](writer)) ?? "age";
  return { ground, loser: STRENGTH[ground](reader) < STRENGTH[ground](writer) ? "reader" : "writer" };
}
