import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Operation } from "../../../../engine/schedule/operation.ts";
import { explainTreeViolation } from "../../../../engine/trees/explain/tree-locking.ts";
import { tx } from "../../../../language/message.ts";
import { listIn } from "../../../answer.ts";
import type { Answer, Credit, Credits } from "../../../parts/part.ts";
import { say } from "./messages.ts";
import { firstBreach, study, type Problem } from "./problem.ts";
import { items } from "./sheet.ts";

const CREDIT = { rightItemsWrongOrder: 0.5, legalButWasteful: 0.25 };

/** Any legal order of the route's items is right. */
function markOrder(problem: Problem, rules: Rules, order: readonly string[]): Credit {
  const { hierarchy, planner, route } = study(problem, rules);
  const locks = order.map((node): Operation => ({ kind: "lock", tx: planner, item: node, mode: "X" }));
  const breach = firstBreach(hierarchy, locks, rules);
  const missing = problem.wanted.filter((node) => !order.includes(node));
  const extra = order.filter((node) => !route.includes(node));
  const notes = [
    ...(breach ? [explainTreeViolation(breach.violation, { tx: tx(planner) })] : []),
    ...(missing.length > 0 ? [say("treeProtocol.missing", { items: items(missing) })] : []),
    ...(extra.length > 0 ? [say("treeProtocol.extra", { items: items(extra) })] : []),
  ];
  if (notes.length === 0) return { score: 1 };
  if (!breach && missing.length === 0) return { score: CREDIT.legalButWasteful, notes };
  const rightItems = extra.length === 0 && order.length === route.length;
  return { score: rightItems ? CREDIT.rightItemsWrongOrder : 0, notes };
}

export function mark(problem: Problem, rules: Rules, given: Answer): Credits {
  const order = listIn(given, "order");
  return { order: order && markOrder(problem, rules, order) };
}
