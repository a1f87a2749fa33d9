import { InputError } from "../errors.ts";
import { entryOf } from "../protocols/maps.ts";
import { itemsOf, type Schedule } from "../schedule/operation.ts";
import { say } from "./messages/index.ts";

const MAX_NODES = 5_000;
const MAX_DEPTH = 100;

/** How much of a cycle an error shows. */
const CYCLE_SHOWN = 8;

/** Items arranged in a tree, or in several. */
export class Hierarchy {
  /** In the order of first mention, as are each node's children. */
  readonly nodes: readonly string[];
  private readonly parents = new Map<string, string>();
  private readonly children = new Map<string, string[]>();

  /** `loners` are further nodes, each a root unless it is given a parent. */
  constructor(parents: Iterable<readonly [item: string, parent: string]>, loners: readonly string[] = []) {
    for (const [item, parent] of parents) {
      const first = this.parents.get(item);
      if (first === parent) continue;
      if (first !== undefined) throw new InputError(say("input.twoParents", { item, first, second: parent }));
      this.parents.set(item, parent);
      entryOf(this.children, parent, () => []).push(item);
    }
    this.nodes = [...new Set([...[...this.parents].flatMap(([item, parent]) => [parent, item]), ...loners])];
    if (this.nodes.length > MAX_NODES) throw new InputError(say("input.treeTooLarge", { limit: MAX_NODES }));
    for (const node of this.nodes) this.checkClimb(node);
  }

  get roots(): string[] {
    return this.nodes.filter((node) => !this.parents.has(node));
  }

  parentOf(node: string): string | undefined {
    return this.parents.get(node);
  }

  childrenOf(node: string): readonly string[] {
    return this.children.get(node) ?? [];
  }

  /** From the root down to the parent. */
  ancestorsOf(node: string): string[] {
    const ancestors: string[] = [];
    for (let above = this.parentOf(node); above !== undefined; above = this.parentOf(above)) {
      ancestors.push(above);
    }
    return ancestors.reverse();
  }

  /** From the root down to the node itself. */
  pathTo(node: string): string[] {
    return [...this.ancestorsOf(node), node];
  }

  /** The node and all below it, a level at a time. */
  subtreeOf(node: string): string[] {
    const found = [node];
    for (const each of found) found.push(...this.childrenOf(each));
    return found;
  }

  /** Throws unless every item of the schedule is a node. */
  checkHolds(schedule: Schedule): void {
    const known = new Set(this.nodes);
    const item = itemsOf(schedule).find((name) => !known.has(name));
    if (item !== undefined) throw new InputError(say("input.itemNotInTree", { item }));
  }

  private checkClimb(start: string): void {
    const climbed = new Set<string>();
    let node: string | undefined = start;
    for (; node !== undefined && !climbed.has(node); node = this.parentOf(node)) climbed.add(node);
    if (node !== undefined) {
      const cycle = [...[...climbed].slice([...climbed].indexOf(node)), node];
      const shown = cycle.length > CYCLE_SHOWN ? [...cycle.slice(0, CYCLE_SHOWN - 1), "…", node] : cycle;
      throw new InputError(say("input.treeHasCycle", { item: node, cycle: shown.join(" → ") }));
    }
    if (climbed.size > MAX_DEPTH)
      throw new InputError(say("input.treeTooDeep", { item: start, limit: MAX_DEPTH }));
  }
}
