import { InputError } from "../../errors.ts";
import { LockTable, type Lock, type LockTableState } from "../../protocols/lock-table.ts";
import { entryOf } from "../../protocols/maps.ts";
import type { ProtocolFactory, RunContext } from "../../protocols/protocol.ts";
import { countLeading } from "../../protocols/sorted.ts";
import { formatOperation } from "../../schedule/format.ts";
import {
  isItemAccess,
  type ItemAccess,
  type LockMode,
  type TransactionId,
} from "../../schedule/operation.ts";
import { say } from "../messages/index.ts";
import type { Pausing, Walk, WalkReason } from "../walk.ts";
import { walkingProtocol, type NodeOperation, type Walker } from "../walking-protocol.ts";
import {
  BPlusTree,
  childFor,
  isLeaf,
  ROOT,
  siblingOf,
  type BNode,
  type Change,
  type NamedShape,
  type Restructuring,
  type Shape,
} from "./b-plus-tree.ts";
import { compareKeys } from "./keys.ts";

const DEFAULT_CAPACITY = 3;
export const CAPACITY_RANGE = { min: 2, max: 100 } as const;
const MAX_KEYS = 5_000;

export type BTreeMove =
  | Restructuring
  /** A node below the root has just been locked, and `released` are the locks above it that then went. */
  | {
      readonly kind: "coupled";
      readonly access: ItemAccess["kind"];
      readonly node: string;
      readonly keys: number;
      readonly safe: boolean;
      readonly released: readonly Lock[];
    }
  /** The node will have too many keys or too few, so more must be locked. */
  | { readonly kind: "overflows"; readonly node: string; readonly parent: string }
  | { readonly kind: "underflows"; readonly node: string; readonly parent: string; readonly sibling: string }
  /** `present` is whether the leaf held the key before. */
  | {
      readonly kind: "arrived";
      readonly access: ItemAccess["kind"];
      readonly leaf: string;
      readonly key: string;
      readonly present: boolean;
    }
  | { readonly kind: "finished"; readonly kept: readonly Lock[]; readonly released: readonly Lock[] }
  | { readonly kind: "restored"; readonly nodes: readonly string[] };

export type BTreeReason = WalkReason<BTreeMove>;

export interface BTreeState extends LockTableState {
  readonly tree: NamedShape;
}

/** An operation on its way down, having just locked `node`. */
export interface Descent {
  readonly tree: BPlusTree;
  readonly access: ItemAccess["kind"];
  readonly node: BNode;
  readonly parent: BNode;
}

/** The decisions of lock coupling. Each can be replaced to see what a different rule would do. */
export interface CouplingDecisions {
  /** Whether nothing that happens below can change the node's ancestors. */
  isSafe(descent: Descent): boolean;
  /** Which of the ancestors still held, given from the top, a safe node frees. */
  freedBySafe(ancestors: readonly string[]): readonly string[];
}

export const COUPLING_DECISIONS: CouplingDecisions = {
  isSafe: ({ tree, access, node }) =>
    access === "insert" ? !tree.isFull(node) : access !== "delete" || tree.canSpareKey(node),
  freedBySafe: (ancestors) => ancestors,
};

export interface BTreeSetting {
  /** The most keys that a node holds. */
  readonly capacity?: number;
  /** Names that no node of `shape` takes, nor any that is added to it. */
  readonly unusedNames?: readonly string[];
  /** The tree at the start. Without it, the items that exist are inserted: those in `first`, then the rest ascending. */
  readonly shape?: Shape;
  readonly first?: readonly string[];
}

function plant(
  { items }: RunContext,
  { capacity = DEFAULT_CAPACITY, shape, unusedNames, first = [] }: BTreeSetting,
): BPlusTree {
  if (items.all.length > MAX_KEYS) throw new InputError(say("input.tooManyKeys", { limit: MAX_KEYS }));
  if (shape) return new BPlusTree(capacity, shape, unusedNames);
  const grown = new BPlusTree(capacity);
  for (const key of [...first, ...items.all.filter((item) => items.existsAtStart(item)).sort(compareKeys)]) {
    grown.insert(key);
  }
  return new BPlusTree(capacity, grown.shape());
}

type TreeWalk = Walk<BTreeMove>;

/**
 * A leaf that was reached and any node that was changed stay locked until the transaction ends. That is strict
 * two-phase locking on the data, and it lets an abort put the old nodes back without waiting for anyone.
 */
class Coupling implements Walker<BTreeMove, BTreeState> {
  readonly table: LockTable;
  private readonly kept = new Map<TransactionId, Set<string>>();
  private readonly changes = new Map<TransactionId, { position: number; change: Change }[]>();

  constructor(
    private readonly context: RunContext,
    private readonly tree: BPlusTree,
    private readonly decisions: CouplingDecisions,
  ) {
    this.table = new LockTable(context);
  }

  *perform(op: NodeOperation, walk: TreeWalk, position: number): Pausing<undefined> {
    if (!isItemAccess(op)) return undefined;
    const { kind: access, item: key } = op;
    const { leaf, path } = yield* this.descend(op, walk);
    const present = leaf.keys.includes(key);
    const alters = access === "insert" ? !present : access === "delete" && present;
    if (alters) yield* this.lockUpwards(access, path, walk);
    walk.note({ kind: "arrived", access, leaf: leaf.name, key, present });
    const written = alters ? this.alter(op, walk, position) : [];
    const keep = [...new Set([leaf.name, ...written])];
    for (const name of keep) this.keptBy(walk.tx).add(name);
    const kept = keep.map((resource): Lock => ({ resource, mode: walk.modeOf(resource) ?? "X" }));
    walk.note({ kind: "finished", kept, released: this.letGo(path, walk) });
    return undefined;
  }

  forget(tx: TransactionId): void {
    this.kept.delete(tx);
    this.changes.delete(tx);
  }

  takeBack(tx: TransactionId, from: number): BTreeMove | undefined {
    const log = this.changes.get(tx) ?? [];
    const undone = log.splice(countLeading(log, ({ position }) => position < from)).reverse();
    for (const { change } of undone) this.tree.reverse(change);
    const nodes = [...new Set(undone.flatMap(({ change }) => [...change.before.keys()]))];
    return nodes.length > 0 ? { kind: "restored", nodes } : undefined;
  }

  snapshot(): BTreeState {
    this.context.spend(this.context.items.all.length);
    return { ...this.table.snapshot(), tree: this.tree.shape() };
  }

  private *descend(
    { kind: access, item: key }: ItemAccess,
    walk: TreeWalk,
  ): Pausing<{ leaf: BNode; path: string[] }> {
    const { tree } = this;
    yield* walk.lock(ROOT, this.modeFor(access, ROOT));
    // While it waited for the root, the tree may have shrunk to that one leaf.
    yield* walk.lock(ROOT, this.modeFor(access, ROOT));
    const path = [ROOT];
    let parent = tree.node(ROOT);
    for (let name = childFor(parent, key); name; name = childFor(parent, key)) {
      yield* walk.lock(name, this.modeFor(access, name));
      const node = tree.node(name);
      const safe = this.decisions.isSafe({ tree, access, node, parent });
      const held = path.filter((above) => walk.modeOf(above));
      const released = safe ? this.letGo(this.decisions.freedBySafe(held), walk) : [];
      walk.note({ kind: "coupled", access, node: name, keys: node.keys.length, safe, released });
      path.push(name);
      parent = node;
    }
    return { leaf: parent, path };
  }

  private modeFor(access: ItemAccess["kind"], name: string): LockMode {
    const exclusive = this.context.rules.btreeDescent === "exclusive" || isLeaf(this.tree.node(name));
    return access !== "read" && exclusive ? "X" : "S";
  }

  /** Locks exclusively every node that a split or merge will reach, before anything is changed. */
  private *lockUpwards(access: ItemAccess["kind"], path: readonly string[], walk: TreeWalk): Pausing {
    const { tree } = this;
    const above = [...path];
    for (let node = above.pop(), parent = above.pop(); node && parent; node = parent, parent = above.pop()) {
      if (access === "insert") {
        if (!tree.isFull(tree.node(node))) return;
        walk.note({ kind: "overflows", node, parent });
        yield* walk.lock(parent, "X");
        continue;
      }
      if (tree.canSpareKey(tree.node(node))) return;
      const sibling = siblingOf(tree.node(parent), node);
      walk.note({ kind: "underflows", node, parent, sibling });
      yield* walk.lock(parent, "X");
      yield* walk.lock(sibling, "X");
      if (tree.canSpareKey(tree.node(sibling))) return;
    }
  }

  /** Gives the nodes that it wrote. */
  private alter({ kind, tx, item }: ItemAccess, walk: TreeWalk, position: number): string[] {
    const change = kind === "insert" ? this.tree.insert(item) : this.tree.delete(item);
    entryOf(this.changes, tx, () => []).push({ position, change });
    for (const restructuring of change.restructurings) walk.note(restructuring);
    // Nobody else can know of a new node yet.
    for (const [name, old] of change.before) if (!old) this.table.assign(tx, name, "X");
    return [...change.before.keys()];
  }

  private letGo(names: readonly string[], walk: TreeWalk): Lock[] {
    return walk.release(names.filter((name) => !this.keptBy(walk.tx).has(name)));
  }

  private keptBy(tx: TransactionId): Set<string> {
    return entryOf(this.kept, tx, () => new Set());
  }
}

/** A read is a search, and a write changes the entry of a key in place. */
export function btreeLocking(
  setting: BTreeSetting = {},
  replaced: Partial<CouplingDecisions> = {},
): ProtocolFactory<BTreeReason, BTreeState> {
  return (context) => {
    const written = context.schedule.find(({ kind }) => kind === "lock" || kind === "unlock");
    if (written) throw new InputError(say("input.lockOnBTree", { op: formatOperation(written) }));
    const coupling = new Coupling(context, plant(context, setting), { ...COUPLING_DECISIONS, ...replaced });
    return walkingProtocol(context, coupling.table, coupling);
  };
}
