import type { Cell } from "../exercises/parts/part.ts";

/* Two cells of a row that are filled in together, as "T2, on x". A pair is an option of the first and a tick of the second. */

export type Pair = readonly [lead: string, tick: string];

export interface PairedCells {
  readonly leads: readonly string[];
  readonly ticks: readonly string[];
}

export const idsIn = (cell: Cell | undefined): readonly string[] => [cell ?? []].flat();

const distinct = (ids: readonly string[]) => [...new Set(ids)];

export const hasPair = (pairs: readonly Pair[], [lead, tick]: Pair) =>
  pairs.some((pair) => pair[0] === lead && pair[1] === tick);

/** An answer does not say which tick goes with which lead. Those that were `tapped` stand while they account for it. */
export function pairsIn({ leads, ticks }: PairedCells, tapped: readonly Pair[]): Pair[] {
  const standing = tapped.filter(([lead, tick]) => leads.includes(lead) && ticks.includes(tick));
  const loose = ticks.filter((tick) => !standing.some((pair) => pair[1] === tick));
  return [...standing, ...leads.flatMap((lead) => loose.map((tick): Pair => [lead, tick]))];
}

/** After a tap on a pair. Where only one lead can be picked, the ticks move to the one that was tapped. */
export function withPair(cells: PairedCells, tapped: readonly Pair[], pair: Pair, pick: string) {
  const [lead, tick] = pair;
  const before = pairsIn(cells, tapped);
  if (!hasPair(before, pair)) {
    const leads = pick === "one" ? [lead] : distinct([...cells.leads, lead]);
    return { leads, ticks: distinct([...cells.ticks, tick]), pairs: [...before, pair] };
  }
  const pairs = before.filter((other) => !hasPair([other], pair));
  const keepsLead = pick === "one" || pairs.some((other) => other[0] === lead);
  return {
    leads: cells.leads.filter((id) => id !== lead || keepsLead),
    ticks: cells.ticks.filter((id) => pairs.some((other) => other[1] === id)),
    pairs,
  };
}
