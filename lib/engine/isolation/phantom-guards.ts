import type { Lock } from "../protocols/lock-table.ts";
import { rangeResource } from "../protocols/range-locks.ts";
import type { IsolationRules } from "../rules/groups/isolation.ts";
import type { ItemAccess, RangeRead } from "../schedule/operation.ts";
import type { Obstacle } from "./model.ts";

export const KEYS_PER_LEAF = 2;

/** The first key of each index leaf but the first, when the rows fill the leaves in order. */
export function defaultLeaves(rows: readonly string[]): string[] {
  return rows.filter((_, index) => index > 0 && index % KEYS_PER_LEAF === 0);
}

/** Counted from 0. A key between two leaves belongs to the one on its left. */
export function leafOf(leaves: readonly string[], key: string): number {
  return leaves.filter((first) => first <= key).length;
}

/** What a serializable range read locks beside its rows, and what a write must get past. */
export interface PhantomGuard {
  readonly obstacle: Obstacle;
  forRange(op: RangeRead): Lock[];
  forWrite(op: ItemAccess): Lock[];
}

// No item's name has a bracket, so these are never an item's resource.
const RELATION = "(table)";
const leafResource = (leaf: number) => `(leaf ${leaf + 1})`;

/** Writers only announce themselves on a leaf or the table, so they wait for range readers but not for each other. */
export function phantomGuard(name: IsolationRules["phantomGuard"], leaves: readonly string[]): PhantomGuard {
  switch (name) {
    case "range":
      // The lock table makes a range meet the locks on every name in it, so the write's own lock is enough.
      return {
        obstacle: "range",
        forRange: (op) => [{ resource: rangeResource(op), mode: "S" }],
        forWrite: () => [],
      };
    case "index-leaf":
      return {
        obstacle: "leaf",
        forRange({ from, to }) {
          const first = leafOf(leaves, from);
          const length = leafOf(leaves, to) - first + 1;
          return Array.from({ length }, (_, index) => ({ resource: leafResource(first + index), mode: "S" }));
        },
        forWrite: ({ kind, item }) =>
          kind === "write" ? [] : [{ resource: leafResource(leafOf(leaves, item)), mode: "IX" }],
      };
    case "relation":
      return {
        obstacle: "relation",
        forRange: () => [{ resource: RELATION, mode: "S" }],
        forWrite: () => [{ resource: RELATION, mode: "IX" }],
      };
    case "none":
      return { obstacle: "row", forRange: () => [], forWrite: () => [] };
  }
}
