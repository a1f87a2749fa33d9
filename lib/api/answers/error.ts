// Public JSON, described in docs/command-line.md. Fields may be added, never changed, so nothing here comes from the engine.

/** The answer to a bad request. The package exports it as `Refusal`. */
export interface ErrorAnswer {
  readonly error: {
    readonly code: string;
    readonly message: string;
    /** Both count from 1, and are null when the fault is not in the schedule's text. */
    readonly line: number | null;
    readonly column: number | null;
  };
}
