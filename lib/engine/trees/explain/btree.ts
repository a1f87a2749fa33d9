import { item, list, type Message } from "../../../language/message.ts";
import { lockNames, lockTableView } from "../../protocols/explain/locking.ts";
import { cellList, stateTable, type Narrator, type StateTable } from "../../protocols/explain/narration.ts";
import type { NamedShape } from "../btree/b-plus-tree.ts";
import type { BTreeMove, BTreeReason, BTreeState } from "../btree/coupling.ts";
import { say } from "../messages/index.ts";
import { explainingMoves, type Who } from "./moves.ts";

const names = (nodes: readonly string[]) => list(nodes.map(item));

function explainCoupling(move: Extract<BTreeMove, { kind: "coupled" }>, who: Who): Message[] {
  const { access, safe, released } = move;
  const facts = { ...who, access, node: item(move.node), keys: move.keys };
  if (!safe) return [say("btree.unsafe", facts)];
  const why = say("btree.safe", facts);
  if (released.length === 0) return [say("btree.frees-nothing", { ...who, why })];
  return [say("btree.frees", { ...who, why, nodes: names(released.map(({ resource }) => resource)) })];
}

function explainMove(move: BTreeMove, who: Who): Message[] {
  switch (move.kind) {
    case "coupled":
      return explainCoupling(move, who);
    case "overflows":
      return [say("btree.overflows", { node: item(move.node), parent: item(move.parent) })];
    case "underflows":
    case "borrowed": {
      const nodes = { node: item(move.node), parent: item(move.parent), sibling: item(move.sibling) };
      return [say(`btree.${move.kind}`, nodes)];
    }
    case "arrived": {
      const { access, key, leaf, present } = move;
      return [
        say(`btree.${present ? "present" : "absent"}`, { ...who, access, key: item(key), leaf: item(leaf) }),
      ];
    }
    case "split": {
      const { node, added, separator, parent } = move;
      return [
        say("btree.split", {
          node: item(node),
          added: item(added),
          separator: item(separator),
          parent: item(parent),
        }),
      ];
    }
    case "root-split":
      return [
        say("btree.root-split", {
          node: item(move.node),
          added: names(move.added),
          separator: item(move.separator),
        }),
      ];
    case "merged":
      return [
        say("btree.merged", {
          node: item(move.node),
          removed: item(move.removed),
          parent: item(move.parent),
        }),
      ];
    case "root-shrunk":
      return [say("btree.root-shrunk", { node: item(move.node), removed: item(move.removed) })];
    case "finished":
      return [
        ...(move.released.length > 0
          ? [say("btree.unchanged", { ...who, ...lockNames(move.released) })]
          : []),
        say("btree.kept", { ...who, locks: lockNames(move.kept).locks }),
      ];
    case "restored":
      return [say("btree.restored", { nodes: names(move.nodes) })];
  }
}

function treeView(root: NamedShape): StateTable {
  const nodes = [root];
  for (const node of nodes) nodes.push(...node.children);
  return stateTable(
    say("btree.tree"),
    [say("btree.node"), say("btree.keys"), say("btree.children")],
    nodes.map(({ name, keys, children }) => [
      item(name),
      cellList(keys.map(item)),
      cellList(children.map((child) => item(child.name))),
    ]),
  );
}

export const btreeNarrator: Narrator<BTreeReason, BTreeState> = {
  explain: explainingMoves(explainMove),
  tables: (state) => [treeView(state.tree), lockTableView(state)],
  waitsFor: (state) => state.waitsFor,
};
