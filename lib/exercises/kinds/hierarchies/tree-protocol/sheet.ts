import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Schedule } from "../../../../engine/schedule/operation.ts";
import { item, list, op, tx, type Joiner } from "../../../../language/message.ts";
import { bullets, paragraph } from "../../../blocks.ts";
import type { Sheet } from "../../../kind.ts";
import type { Option, Part, TablePart } from "../../../parts/part.ts";
import { brief, conventions, definitions } from "../../../stated-rules.ts";
import { hierarchyBlock, nodesOf } from "../shared/item-tree.ts";
import { say } from "./messages.ts";
import { LEGAL, study, type Judged, type Problem } from "./problem.ts";

/** Rules that the protocol does not have. Only older problems offer them. */
export const IMAGINED_RULES = ["root-first", "two-phase"] as const;

const RULES = [LEGAL, "exclusive-only", "parent-held", "no-second-lock"] as const;

const ruleOptions = ({ everyOutcome }: Problem): Option[] =>
  [...RULES, ...(everyOutcome ? IMAGINED_RULES : [])].map((id) => ({
    id,
    label: say(`treeProtocol.option-${id}`),
  }));

export const items = (names: readonly string[], joiner?: Joiner) => list(names.map(item), joiner);

/** Numbered among the locks, as one item may be locked twice. */
function lockOptions(sequence: Schedule): Option[] {
  return [...sequence.entries()]
    .filter(([, { kind }]) => kind === "lock")
    .map(([position, lock], index) => ({
      id: String(position),
      label: say("treeProtocol.numbered", { number: index + 1, op: op(lock) }),
    }));
}

function verdictsPart(problem: Problem, judged: readonly Judged[]): TablePart {
  return {
    type: "table",
    id: "verdicts",
    weight: 65,
    label: say("treeProtocol.verdicts"),
    rowHead: { label: say("treeProtocol.transaction") },
    columns: [
      { id: "at", label: say("treeProtocol.at"), pick: "one", options: [] },
      {
        id: "rule",
        label: say("treeProtocol.rule"),
        pick: "one",
        options: ruleOptions(problem),
        aside: { column: "at", is: [LEGAL], holds: LEGAL },
      },
    ],
    rows: judged.map(({ tx: id, sequence }) => ({
      id: String(id),
      label: tx(id),
      help: list(sequence.map(op), "space"),
      options: { at: [{ id: LEGAL, label: say("common.none") }, ...lockOptions(sequence)] },
    })),
  };
}

export function pose(problem: Problem, rules: Rules): Sheet {
  const { hierarchy, judged, planner } = study(problem, rules);
  const order: Part = {
    type: "order",
    id: "order",
    weight: 35,
    label: say("treeProtocol.order", { tx: tx(planner), items: items(problem.wanted) }),
    help: say("treeProtocol.orderHelp"),
    shape: "some",
    options: nodesOf(hierarchy).map((node) => ({ id: node, label: item(node) })),
  };
  const judges = judged.length > 0;
  return {
    statement: [
      paragraph(say(judges ? "treeProtocol.statement" : "treeProtocol.treeOnly")),
      hierarchyBlock(hierarchy, say("treeProtocol.tree")),
      ...(judges ? [bullets(judged.map(({ sequence }) => ({ text: list(sequence.map(op), "space") })))] : []),
    ],
    rules: [
      ...conventions(
        brief("exclusiveOnly"),
        judges && say("treeProtocol.aloneRule"),
        judges &&
          brief("treeNotation", {
            lock: op({ kind: "lock", tx: 1, item: hierarchy.nodes[0] ?? "", mode: "X" }),
            unlock: op({ kind: "unlock", tx: 1, item: hierarchy.nodes[0] ?? "" }),
          }),
      ),
      ...definitions(say("treeProtocol.parentRule"), say("treeProtocol.unlockRule")),
    ],
    parts: [
      ...(judges ? [verdictsPart(problem, judged)] : []),
      ...(problem.wanted.length > 0 ? [order] : []),
    ],
  };
}
