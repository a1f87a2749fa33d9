export const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** Null when there is nothing to average. */
export const mean = (values: readonly number[]) => (values.length > 0 ? sum(values) / values.length : null);

export function median(values: readonly number[]): number | null {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return mean(sorted.slice(Math.floor(middle), Math.ceil(middle) + 1));
}

/** With n − 1, of two or more pairs. */
export function covariance(xs: readonly number[], ys: readonly number[]): number {
  const meanX = sum(xs) / xs.length;
  const meanY = sum(ys) / ys.length;
  return sum(xs.map((x, index) => (x - meanX) * ((ys[index] ?? meanY) - meanY))) / (xs.length - 1);
}

export const variance = (values: readonly number[]) => covariance(values, values);

/** Sums of fractions are inexact: 0.7 may come out as 0.69999…, and equal marks may have a tiny variance. */
export const ROUNDING = 1e-9;

export const BANDS = 10;

/** How often each of the numbers from 0 to `length` − 1 occurs. */
export function tally(indices: readonly number[], length: number): number[] {
  const counts = Array.from({ length }, () => 0);
  for (const index of indices) counts[index] = (counts[index] ?? 0) + 1;
  return counts;
}

/** Node 20 has no `Map.groupBy`. */
export function groupBy<T, Key>(members: readonly T[], keyOf: (member: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const member of members) {
    const key = keyOf(member);
    const group = groups.get(key);
    if (group) group.push(member);
    else groups.set(key, [member]);
  }
  return groups;
}
