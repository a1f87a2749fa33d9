export interface Watch {
  /** Told how many of the rows have been copied. */
  readonly onProgress?: (done: number, total: number) => void;
  /** Gives up, leaving everything as it was. */
  readonly signal?: AbortSignal;
}

/** Returns the way to count further rows as copied. */
export function trackProgress(total: number, { onProgress, signal }: Watch): (rows: number) => void {
  let done = 0;
  onProgress?.(done, total);
  return (rows) => {
    signal?.throwIfAborted();
    onProgress?.((done += rows), total);
  };
}
