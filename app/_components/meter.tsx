/** A thin bar for a share that the text beside it gives in words. */
export function Meter({ value, of }: { value: number; of: number }) {
  return (
    <span aria-hidden className="block h-1.5 overflow-hidden rounded-full bg-rule">
      <span className="block h-full bg-accent" style={{ width: `${of > 0 ? (100 * value) / of : 0}%` }} />
    </span>
  );
}
