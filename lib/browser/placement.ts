/** Something placed between a schedule's operations. Gap 0 lies before the first one. */
export interface Placed {
  readonly gap: number;
  readonly option: string;
}

/** Far more than any question needs. */
export const MOST_PLACED = 120;

/** As answers hold it: `2:sl1(x)`. */
export const placedId = ({ gap, option }: Placed) => `${gap}:${option}`;

export function placedOf(id: string): Placed {
  const colon = id.indexOf(":");
  return { gap: Number(id.slice(0, colon)), option: id.slice(colon + 1) };
}

/** The steps and what is placed among them, in one sequence. `index` counts each sort by itself. */
export function mergePlaced<Step>(steps: readonly Step[], answer: readonly string[]) {
  const placed = answer.map((id, index) => ({ ...placedOf(id), index }));
  const inGap = (gap: number) => placed.filter((entry) => entry.gap === gap);
  return [...steps.flatMap((step, index) => [...inGap(index), { step, index }]), ...inGap(steps.length)];
}
