/** How many leading members pass `test`, in a list where all that pass come first. */
export function countLeading<T>(members: readonly T[], test: (member: T) => boolean): number {
  let low = 0;
  let high = members.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(members[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const ascending = (a: number, b: number) => a - b;

/** Hands out the member with the lowest rank first. */
export class PriorityQueue<T> {
  private readonly descending: { readonly member: T; readonly rank: number }[] = [];

  add(member: T, rank: number): void {
    const place = countLeading(this.descending, (entry) => entry.rank > rank);
    this.descending.splice(place, 0, { member, rank });
  }

  take(): T | undefined {
    return this.descending.pop()?.member;
  }
}
