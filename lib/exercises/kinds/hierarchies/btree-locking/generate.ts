import type { Random } from "../../../../engine/random.ts";
import { formatSchedule } from "../../../../engine/schedule/format.ts";
import type { ItemAccess } from "../../../../engine/schedule/operation.ts";
import { BPlusTree, type Shape } from "../../../../engine/trees/btree/b-plus-tree.ts";
import { search } from "../../../generation.ts";
import type { Brief } from "../../../kind.ts";
import { levelsOf } from "../../../own/btree-text.ts";
import { extent, sizeFor, type Sizes } from "../../../size.ts";
import { MOST_NAMED, type Problem } from "./problem.ts";

/** With two keys a node, each is either full or at its minimum, and three levels fit on a phone. */
const CAPACITY = 2;

/** Each operation has a transaction of its own. */
export const sizes: Sizes = { operations: extent([1, 4], 2, 3, 3), fits: () => true };

const LEVELS = {
  easy: { levels: 3, mostLeaves: 6, accesses: ["read", "insert", "insert", "delete"] },
  medium: { levels: 3, mostLeaves: 7, accesses: ["insert", "insert", "delete", "read"] },
  hard: { levels: 4, mostLeaves: 10, accesses: ["read", "insert", "delete", "insert"] },
} as const;

const leavesOf = (shape: Shape): Shape[] =>
  shape.children.length === 0 ? [shape] : shape.children.flatMap(leavesOf);

function randomShape(random: Random, levels: number): Shape {
  let key = random.integer(1, 8);
  function grow(below: number): Shape {
    const size = random.chance(below === 0 ? 0.5 : 0.3) ? CAPACITY : 1;
    if (below === 0) {
      return {
        keys: Array.from({ length: size }, () => String((key += random.integer(2, 5)))),
        children: [],
      };
    }
    const children = Array.from({ length: size + 1 }, () => grow(below - 1));
    return { keys: children.slice(1).flatMap((child) => leavesOf(child)[0]?.keys[0] ?? []), children };
  }
  return grow(levels - 1);
}

/** For each level below the root, whether the node on the path is full. */
const fullnessPatterns = (levels: number): boolean[][] =>
  levels === 1
    ? [[]]
    : fullnessPatterns(levels - 1).flatMap((above) => [
        [...above, false],
        [...above, true],
      ]);

export function generate(brief: Brief): Problem {
  const { random, difficulty } = brief;
  const { levels, mostLeaves } = LEVELS[difficulty];
  const accesses = LEVELS[difficulty].accesses.slice(0, sizeFor(sizes, brief).operations);
  // Chosen first, so that every way of releasing is as likely as any other. Two full inner nodes make too large a tree.
  const patterns = random.shuffle(
    fullnessPatterns(levels).filter((full) => levels < 4 || !(full[0] && full[1])),
  );
  return search(() => {
    const shape = randomShape(random, levels);
    if (leavesOf(shape).length > mostLeaves || levelsOf(shape).flat().length > MOST_NAMED) return undefined;
    const tree = new BPlusTree(CAPACITY, shape);
    const keys = random.shuffle(leavesOf(shape).flatMap((leaf) => leaf.keys));
    const operations = accesses.flatMap((kind, index): ItemAccess[] => {
      const fits = (key: string) =>
        tree
          .pathTo(key)
          .slice(1)
          .every((name, level) => tree.isFull(tree.node(name)) === patterns[index]?.[level]);
      // A tall tree has room for only one path that was chosen first.
      const isFree = kind === "read" || (levels > 3 && index > 1);
      const key = isFree ? keys[index] : keys.find(fits);
      if (key === undefined) return [];
      return [{ kind, tx: index + 1, item: kind === "insert" ? String(Number(key) + 1) : key }];
    });
    if (operations.length < accesses.length) return undefined;
    return { capacity: CAPACITY, shape, schedule: formatSchedule(operations) };
  });
}
