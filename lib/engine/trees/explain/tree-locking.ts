import { item, type Message } from "../../../language/message.ts";
import { lockingNarrator, lockNames } from "../../protocols/explain/locking.ts";
import type { Narrator } from "../../protocols/explain/narration.ts";
import type { LockTableState } from "../../protocols/lock-table.ts";
import { say } from "../messages/index.ts";
import type { TreeMove, TreeReason, TreeViolation } from "../tree-locking.ts";
import { explainingMoves, type Who } from "./moves.ts";

export function explainTreeViolation(violation: TreeViolation, who: Who): Message {
  const facts = { ...who, node: item(violation.node) };
  if (violation.rule !== "parent-held") return say(`tree.${violation.rule}`, facts);
  if (violation.parent === undefined) return say("tree.root-not-first", facts);
  const key = violation.released ? "tree.parent-released" : "tree.parent-never-locked";
  return say(key, { ...facts, parent: item(violation.parent) });
}

function explainMove(move: TreeMove, who: Who): Message[] {
  if (move.kind === "broken") return [explainTreeViolation(move, who)];
  if (move.kind === "spare") return [say("tree.spare", { ...who, locks: lockNames(move.locks).locks })];
  if (move.parent === undefined) return [say("tree.first", who)];
  return [say("tree.parent-is-held", { ...who, node: item(move.node), parent: item(move.parent) })];
}

export const treeNarrator: Narrator<TreeReason, LockTableState> = {
  ...lockingNarrator,
  explain: explainingMoves(explainMove),
};
