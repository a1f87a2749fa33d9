import type { Lock } from "../protocols/lock-table.ts";
import type { IsolationRules } from "../rules/groups/isolation.ts";
import { relationOf, type Span } from "./keys.ts";
import type { Obstacle } from "./model.ts";

const KEYS_PER_LEAF = 2;

/** The first key of each index leaf but the first, when the rows fill the leaves in order. */
export function defaultLeaves(rows: readonly string[]): string[] {
  return rows.filter((_, index) => index > 0 && index % KEYS_PER_LEAF === 0);
}

/** Counted from 0. A key between two leaves belongs to the one on its left. */
function leafOf(leaves: readonly string[], key: string): number {
  return leaves.filter((first) => first <= key).length;
}

/** What a serializable range read locks beside its rows, and what a write must get past. */
export interface PhantomGuard {
  readonly obstacle: Obstacle;
  forRange(span: Span): Lock[];
  forWrite(item: string, addsOrRemoves: boolean): Lock[];
}

// No row's name ends its table's prefix with a second bracket, so these are never a row's resource.
const relationResource = (name: string) => `${relationOf(name)}(table)`;
const leafResource = (name: string, leaf: number) => `${relationOf(name)}(leaf ${leaf + 1})`;

export const spanResource = ({ from, to, openFrom, openTo }: Span) =>
  `${from}${openFrom ? "<" : ""}-${openTo ? "<" : ""}${to}`;

/** Writers only announce themselves on a leaf or the table, so they wait for range readers but not for each other. */
export function phantomGuard(name: IsolationRules["phantomGuard"], leaves: readonly string[]): PhantomGuard {
  switch (name) {
    case "range":
      // The lock table makes a range meet the locks on every name in it, so the write's own lock is enough.
      return {
        obstacle: "range",
        forRange: (span) => [{ resource: spanResource(span), mode: "S" }],
        forWrite: () => [],
      };
    case "index-leaf":
      return {
        obstacle: "leaf",
        forRange({ from, to }) {
          const first = leafOf(leaves, from);
          const length = leafOf(leaves, to) - first + 1;
          return Array.from({ length }, (_, index) => ({
            resource: leafResource(from, first + index),
            mode: "S",
          }));
        },
        forWrite: (item, addsOrRemoves) =>
          addsOrRemoves ? [{ resource: leafResource(item, leafOf(leaves, item)), mode: "IX" }] : [],
      };
    case "relation":
      return {
        obstacle: "relation",
        forRange: ({ from }) => [{ resource: relationResource(from), mode: "S" }],
        forWrite: (item) => [{ resource: relationResource(item), mode: "IX" }],
      };
    case "none":
      return { obstacle: "row", forRange: () => [], forWrite: () => [] };
  }
}
