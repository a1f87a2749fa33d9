const WHOLE_NUMBER = /^\d+$/;

const byCodeUnit = (a: string, b: string) => (a < b ? -1 : Number(a > b));

/** Whole numbers by value, so that 9 comes before 10, and after them all other names by code unit. */
export function compareKeys(a: string, b: string): number {
  const aIsNumber = WHOLE_NUMBER.test(a);
  const bIsNumber = WHOLE_NUMBER.test(b);
  if (aIsNumber !== bIsNumber) return aIsNumber ? -1 : 1;
  const width = aIsNumber ? Math.max(a.length, b.length) : 0;
  return byCodeUnit(a.padStart(width, "0"), b.padStart(width, "0")) || byCodeUnit(a, b);
}
