import { countLeading } from "../../protocols/sorted.ts";
import { compareKeys } from "./keys.ts";

/** A tree as plain data. A leaf has no children; any other node has one more than it has keys. */
export interface Shape {
  readonly keys: readonly string[];
  readonly children: readonly Shape[];
}

export interface NamedShape extends Shape {
  readonly name: string;
  readonly children: readonly NamedShape[];
}

/** Never altered: a change puts a new node under the same name. */
export interface BNode {
  readonly name: string;
  readonly keys: readonly string[];
  readonly children: readonly string[];
}

type Contents = Omit<BNode, "name">;

export type Restructuring =
  | {
      readonly kind: "split";
      readonly node: string;
      readonly added: string;
      readonly separator: string;
      readonly parent: string;
    }
  | {
      readonly kind: "root-split";
      readonly node: string;
      readonly added: readonly string[];
      readonly separator: string;
    }
  | { readonly kind: "borrowed"; readonly node: string; readonly sibling: string; readonly parent: string }
  | { readonly kind: "merged"; readonly node: string; readonly removed: string; readonly parent: string }
  | { readonly kind: "root-shrunk"; readonly node: string; readonly removed: string };

export interface Change {
  readonly restructurings: Restructuring[];
  /** Every node that was written, as it was before. A new node was undefined. */
  readonly before: Map<string, BNode | undefined>;
}

/** A to Z, then AA, AB … Upper case, which no item's name is. */
function nodeName(index: number): string {
  return (index >= 26 ? nodeName(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

/** The root keeps its name as the tree grows and shrinks, so whoever waits for it waits for the right node. */
export const ROOT = nodeName(0);

export const isLeaf = (node: BNode) => node.children.length === 0;

/** A key equal to a separator lies to its right. */
export function childFor(node: BNode, key: string): string | undefined {
  return node.children[countLeading(node.keys, (separator) => compareKeys(separator, key) <= 0)];
}

/** The one sibling that a node borrows from or merges with: the left one, if it has one. */
export function siblingOf(parent: BNode, child: string): string {
  const index = parent.children.indexOf(child);
  return at(parent.children, index > 0 ? index - 1 : 1);
}

function at<T>(members: readonly T[], index: number): T {
  const member = members[index];
  if (member === undefined) throw new RangeError(`A B+ tree node has nothing at ${index}`);
  return member;
}

/** A B+ tree of keys that knows nothing of locks. Each change reports what it wrote, so that it can be reversed. */
export class BPlusTree {
  private readonly nodes = new Map<string, BNode>();
  private named = 0;

  /** `capacity` is the most keys that a node holds. Nodes are named a level at a time, from left to right. */
  constructor(
    readonly capacity: number,
    shape: Shape = { keys: [], children: [] },
    private readonly unusedNames: readonly string[] = [],
  ) {
    const queue = [{ shape, name: this.newName() }];
    for (const { shape, name } of queue) {
      const children = shape.children.map((child) => ({ shape: child, name: this.newName() }));
      this.nodes.set(name, { name, keys: shape.keys, children: children.map((child) => child.name) });
      queue.push(...children);
    }
  }

  node(name: string): BNode {
    const node = this.nodes.get(name);
    if (!node) throw new RangeError(`The B+ tree has no node ${name}`);
    return node;
  }

  shape(name = ROOT): NamedShape {
    const { keys, children } = this.node(name);
    return { name, keys, children: children.map((child) => this.shape(child)) };
  }

  /** From the root to the leaf where the key belongs. */
  pathTo(key: string): string[] {
    const path: string[] = [];
    for (let name: string | undefined = ROOT; name; name = childFor(this.node(name), key)) path.push(name);
    return path;
  }

  isFull(node: BNode): boolean {
    return node.keys.length >= this.capacity;
  }

  /** The root may have fewer. */
  fewestKeys(node: BNode): number {
    return isLeaf(node) ? Math.ceil(this.capacity / 2) : Math.floor(this.capacity / 2);
  }

  canSpareKey(node: BNode): boolean {
    return node.keys.length > this.fewestKeys(node);
  }

  insert(key: string): Change {
    return this.rewriteLeaf(key, (keys) =>
      keys.includes(key)
        ? keys
        : keys.toSpliced(
            countLeading(keys, (other) => compareKeys(other, key) < 0),
            0,
            key,
          ),
    );
  }

  /** A separator equal to the key stays: it still leads searches the right way. */
  delete(key: string): Change {
    return this.rewriteLeaf(key, (keys) => keys.filter((other) => other !== key));
  }

  /** Later changes to the same nodes must have been reversed first. */
  reverse({ before }: Change): void {
    for (const [name, node] of before) {
      if (node) this.nodes.set(name, node);
      else this.nodes.delete(name);
    }
  }

  private rewriteLeaf(key: string, rewrite: (keys: readonly string[]) => readonly string[]): Change {
    const change: Change = { restructurings: [], before: new Map() };
    const path = this.pathTo(key);
    const leaf = this.node(at(path, path.length - 1));
    const keys = rewrite(leaf.keys);
    if (keys.length === leaf.keys.length) return change;
    this.write(change, leaf.name, { ...leaf, keys });
    for (let depth = path.length - 1; depth > 0; depth--) {
      const node = this.node(at(path, depth));
      const parent = this.node(at(path, depth - 1));
      if (node.keys.length > this.capacity) this.split(change, node, parent);
      else if (node.keys.length < this.fewestKeys(node)) this.refill(change, node, parent);
    }
    this.mendRoot(change);
    return change;
  }

  private split(change: Change, node: BNode, parent: BNode): void {
    const added = this.newName();
    const separator = this.divide(change, node, node.name, added);
    const index = parent.children.indexOf(node.name);
    this.write(change, parent.name, {
      keys: parent.keys.toSpliced(index, 0, separator),
      children: parent.children.toSpliced(index + 1, 0, added),
    });
    change.restructurings.push({ kind: "split", node: node.name, added, separator, parent: parent.name });
  }

  private refill(change: Change, node: BNode, parent: BNode): void {
    const sibling = this.node(siblingOf(parent, node.name));
    const [left, right] = parent.children[0] === node.name ? [node, sibling] : [sibling, node];
    const index = parent.children.indexOf(left.name);
    const joined = {
      keys: [...left.keys, ...(isLeaf(node) ? [] : [at(parent.keys, index)]), ...right.keys],
      children: [...left.children, ...right.children],
    };
    if (this.canSpareKey(sibling)) {
      const leftSize = left.keys.length + (left === node ? 1 : -1);
      const separator = this.divide(change, joined, left.name, right.name, leftSize);
      this.write(change, parent.name, { ...parent, keys: parent.keys.with(index, separator) });
      change.restructurings.push({
        kind: "borrowed",
        node: node.name,
        sibling: sibling.name,
        parent: parent.name,
      });
      return;
    }
    this.write(change, left.name, joined);
    this.write(change, right.name, undefined);
    this.write(change, parent.name, {
      keys: parent.keys.toSpliced(index, 1),
      children: parent.children.toSpliced(index + 1, 1),
    });
    change.restructurings.push({ kind: "merged", node: left.name, removed: right.name, parent: parent.name });
  }

  private mendRoot(change: Change): void {
    const root = this.node(ROOT);
    if (root.keys.length > this.capacity) {
      const added = [this.newName(), this.newName()] as const;
      const separator = this.divide(change, root, ...added);
      this.write(change, ROOT, { keys: [separator], children: added });
      change.restructurings.push({ kind: "root-split", node: ROOT, added, separator });
    } else if (root.children.length === 1) {
      const removed = at(root.children, 0);
      this.write(change, ROOT, this.node(removed));
      this.write(change, removed, undefined);
      change.restructurings.push({ kind: "root-shrunk", node: ROOT, removed });
    }
  }

  /** Shares the contents between two nodes and gives their separator, which a leaf keeps and any other gives up. */
  private divide(
    change: Change,
    { keys, children }: Contents,
    left: string,
    right: string,
    leftSize?: number,
  ): string {
    const movedUp = children.length > 0 ? 1 : 0;
    const size = leftSize ?? Math.ceil((keys.length - movedUp) / 2);
    this.write(change, left, { keys: keys.slice(0, size), children: children.slice(0, size + 1) });
    this.write(change, right, { keys: keys.slice(size + movedUp), children: children.slice(size + 1) });
    return at(keys, size);
  }

  private write({ before }: Change, name: string, contents: Contents | undefined): void {
    if (!before.has(name)) before.set(name, this.nodes.get(name));
    if (contents) this.nodes.set(name, { ...contents, name });
    else this.nodes.delete(name);
  }

  private newName(): string {
    const name = nodeName(this.named++);
    return this.unusedNames.includes(name) ? this.newName() : name;
  }
}
