import { MAX_RUN_WORK } from "../engine/protocols/limits.ts";
import { TEXT_LIMITS, type TextLimits } from "../engine/schedule/parse.ts";

/** How much one request may ask for. Past any of these it is refused. */
export interface Limits extends TextLimits {
  readonly transactions: number;
  /** Edges of the precedence graph, which can grow with the square of the transactions. */
  readonly edges: number;
  /** Items covered by range reads, summed over all of them. */
  readonly rangeItems: number;
  /** What a run may cost, in the units of `MAX_RUN_WORK`. */
  readonly runWork: number;
}

export const LIMITS = {
  "command-line": {
    ...TEXT_LIMITS,
    transactions: 50_000,
    edges: 1_000_000,
    rangeItems: 250_000,
    runWork: MAX_RUN_WORK,
  },
  http: {
    characters: 100_000,
    operations: 1_000,
    transactions: 1_000,
    edges: 20_000,
    rangeItems: 20_000,
    runWork: 300_000,
  },
} as const satisfies Record<string, Limits>;

export type LimitsName = keyof typeof LIMITS;
