import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Operation, Schedule } from "../../../../engine/schedule/operation.ts";
import { explainTreeViolation } from "../../../../engine/trees/explain/tree-locking.ts";
import { item, list, op, tx, type Joiner } from "../../../../language/message.ts";
import { listIn } from "../../../answer.ts";
import { bullets, heading, paragraph, type Line } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import type { Credit, Option, TablePart } from "../../../parts/part.ts";
import { hierarchyBlock, nodesOf } from "../shared/item-tree.ts";
import { generate } from "./generate.ts";
import { say } from "./messages.ts";
import { IMAGINED_RULES, misconceptions } from "./misconceptions.ts";
import {
  firstBreach,
  LEGAL,
  problemSchema,
  study,
  verdictsOf,
  type Judged,
  type Problem,
} from "./problem.ts";

const RULE_OPTIONS = (
  [LEGAL, "exclusive-only", "parent-held", "no-second-lock", ...IMAGINED_RULES] as const
).map((id): Option => ({ id, label: say(`treeProtocol.option-${id}`) }));

const CREDIT = { rightItemsWrongOrder: 0.5, legalButWasteful: 0.25 };

const items = (names: readonly string[], joiner?: Joiner) => list(names.map(item), joiner);

/** Numbered among the locks, as one item may be locked twice. */
function lockOptions(sequence: Schedule): Option[] {
  return [...sequence.entries()]
    .filter(([, { kind }]) => kind === "lock")
    .map(([position, lock], index) => ({
      id: String(position),
      label: say("treeProtocol.numbered", { number: index + 1, op: op(lock) }),
    }));
}

function verdictsPart(judged: readonly Judged[]): TablePart {
  return {
    type: "table",
    id: "verdicts",
    weight: 65,
    label: say("treeProtocol.verdicts"),
    rowHead: { label: say("treeProtocol.transaction") },
    columns: [
      { id: "at", label: say("treeProtocol.at"), pick: "one", options: [] },
      { id: "rule", label: say("treeProtocol.rule"), pick: "one", options: RULE_OPTIONS },
    ],
    rows: judged.map(({ tx: id, sequence }) => ({
      id: String(id),
      label: tx(id),
      options: { at: [{ id: LEGAL, label: say("common.none") }, ...lockOptions(sequence)] },
    })),
  };
}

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

function verdictLine({ tx: id, sequence, breach }: Judged): Line {
  const who = { tx: tx(id) };
  const rejected = breach && sequence[breach.position];
  if (!breach || !rejected) return { text: say("treeProtocol.legal", who) };
  const why = explainTreeViolation(breach.violation, who);
  return { text: say("treeProtocol.illegal", { op: op(rejected), why }) };
}

export const treeProtocol: Kind<Problem> = {
  id: "tree-protocol",
  version: 1,
  markerVersion: 1,
  topic: "hierarchies",
  title: say("treeProtocol.title"),
  summary: say("treeProtocol.summary"),
  lesson: [say("treeProtocol.lessonIdea"), say("treeProtocol.lessonRules"), say("treeProtocol.lessonPrice")],
  switches: [],
  fixedRules: { treeUnlock: "any-time" },
  problemSchema,
  misconceptions,
  generate,

  pose(problem, rules) {
    const { hierarchy, judged, planner } = study(problem, rules);
    return {
      statement: [
        paragraph(say("treeProtocol.statement")),
        hierarchyBlock(hierarchy, say("treeProtocol.tree")),
        bullets(judged.map(({ sequence }) => ({ text: list(sequence.map(op), "space") }))),
      ],
      rules: (["modeRule", "parentRule", "unlockRule", "aloneRule"] as const).map((name) => ({
        text: say(`treeProtocol.${name}`),
      })),
      parts: [
        verdictsPart(judged),
        {
          type: "order",
          id: "order",
          weight: 35,
          label: say("treeProtocol.order", { tx: tx(planner), items: items(problem.wanted) }),
          help: say("treeProtocol.orderHelp"),
          shape: "some",
          options: nodesOf(hierarchy).map((node) => ({ id: node, label: item(node) })),
        },
      ],
    };
  },

  solve(problem, rules) {
    const { judged, route } = study(problem, rules);
    return { verdicts: verdictsOf(judged), order: route };
  },

  mark(problem, rules, given) {
    const order = listIn(given, "order");
    return { order: order && markOrder(problem, rules, order) };
  },

  hints(problem, rules) {
    const { judged, route } = study(problem, rules);
    return [
      { text: say("treeProtocol.hintLists") },
      { text: say("treeProtocol.hintCount", { count: judged.filter(({ breach }) => breach).length }) },
      ...judged.slice(0, 1).map(verdictLine),
      { text: say("treeProtocol.hintRoute", { top: items(route.slice(0, 1)) }) },
    ];
  },

  explain(problem, rules) {
    const { hierarchy, judged, planner, route } = study(problem, rules);
    const detours = route.filter((node) => !problem.wanted.includes(node));
    return [
      heading(say("treeProtocol.sequencesHeading")),
      bullets(judged.map(verdictLine)),
      heading(say("treeProtocol.routeHeading", { tx: tx(planner) })),
      paragraph(
        say("treeProtocol.route", {
          tx: tx(planner),
          wanted: items(problem.wanted),
          top: items(route.slice(0, 1)),
          detours: items(detours),
          order: items(route, "arrow"),
        }),
      ),
      hierarchyBlock(hierarchy, say("treeProtocol.routeTree"), (node) =>
        route.includes(node) ? { stressed: true, help: route.indexOf(node) + 1 } : {},
      ),
    ];
  },

  features(problem, rules) {
    const { judged, route } = study(problem, rules);
    return { illegal: judged.filter(({ breach }) => breach).length, routeLength: route.length };
  },
};
