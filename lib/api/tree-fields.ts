import * as z from "zod";
import { canonicalName, isName } from "../engine/schedule/names.ts";
import { CAPACITY_RANGE } from "../engine/trees/btree/coupling.ts";
import { itemSchema } from "./request.ts";

const spelt = (name: string) => canonicalName(name.trim());

/** Item to parent. It gives pairs, since two spellings of one item would be one key of an object. */
const parents = z
  .record(
    z.string().refine((name) => isName(spelt(name)), { params: { expected: "name" } }),
    z.preprocess((name: string | number) => (typeof name === "number" ? String(name) : name), itemSchema),
  )
  .transform((given) => Object.entries(given).map(([item, parent]) => [spelt(item), parent] as const));

/** What the protocols on trees take beyond the fields of every run. */
export const TREE_FIELDS = {
  tree: { parents },
  granularity: { parents, escalateAt: z.int().min(2).optional() },
  btree: { capacity: z.int().min(CAPACITY_RANGE.min).max(CAPACITY_RANGE.max).optional() },
};
