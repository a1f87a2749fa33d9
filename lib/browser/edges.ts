/** An edge as answers hold it: `1>2`. */
export const edgeId = (from: number | string, to: number | string) => `${from}>${to}`;

export function edgeEnds(id: string): [from: number, to: number] {
  const [from, to] = id.split(">");
  return [Number(from), Number(to)];
}

/** The edges that a cycle, given without its closing repeat, passes along. */
export function cycleEdges(cycle: readonly (number | string)[]): string[] {
  return cycle.map((from, index) => edgeId(from, cycle[(index + 1) % cycle.length] ?? from));
}
