import { formatSchedule } from "../../../../engine/schedule/format.ts";
import { isItemAccess } from "../../../../engine/schedule/operation.ts";
import { BPlusTree, ROOT } from "../../../../engine/trees/btree/b-plus-tree.ts";
import { UnfitSubject } from "../../../adoption.ts";
import { levelsOf } from "../../../own/btree-text.ts";
import type { OwnSchedule } from "../../../own/own-schedule.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { MOST_NODES } from "../shared/item-tree.ts";
import { say } from "./messages.ts";
import { MOST_NAMED, read, type Problem } from "./problem.ts";

const MOST_OPERATIONS = 8;

function checkNodes(tree: BPlusTree, levels: readonly (readonly string[])[]): void {
  if (levels.length < 2) throw new UnfitSubject(say("btreeLocking.noTree"));
  if (levels.flat().length > MOST_NODES)
    throw new UnfitSubject(say("adoption.treeTooLarge", { most: MOST_NODES }));
  const { capacity } = tree;
  const bad = levels
    .flat()
    .map((name) => tree.node(name))
    .find(
      (node) =>
        node.keys.length > capacity || (node.name !== ROOT && node.keys.length < tree.fewestKeys(node)),
    );
  if (bad) throw new UnfitSubject(say("btreeLocking.badNode", { keys: bad.keys.join(" "), capacity }));
}

export function adopt({ btree: shape, capacity, schedule }: OwnSchedule): Problem {
  if (!shape) throw new UnfitSubject(say("btreeLocking.noTree"));
  const levels = levelsOf(shape);
  const present = levels.at(-1)?.flatMap(({ keys }) => keys) ?? [];
  // An insert of a key that is there, or a delete of one that is not, changes nothing, and books differ on what it locks.
  const operations = schedule
    .filter(isItemAccess)
    .filter(({ kind, item }) => kind === "read" || kind === (present.includes(item) ? "delete" : "insert"));
  if (operations.length === 0 || operations.length > MOST_OPERATIONS)
    throw new UnfitSubject(say("btreeLocking.noOperation", { most: MOST_OPERATIONS }));
  const problem = {
    capacity: capacity ?? Math.max(2, ...levels.flat().map(({ keys }) => keys.length)),
    shape,
    ...(levels.flat().length > MOST_NAMED && { unusedNames: ["S", "X"] }),
    schedule: formatSchedule(operations),
  };
  checkNodes(read(problem).tree, read(problem).levels);
  return problem;
}

export const subjectOf = ({ capacity, shape, schedule }: Problem): OwnSchedule => ({
  schedule: readSchedule(schedule),
  btree: shape,
  capacity,
});
