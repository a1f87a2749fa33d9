import type { Rules } from "../../../../engine/rules/rules.ts";
import type { ItemAccess } from "../../../../engine/schedule/operation.ts";
import { btreeNarrator } from "../../../../engine/trees/explain/btree.ts";
import { item, list, tx } from "../../../../language/message.ts";
import { bullets, heading, type Block, type Line } from "../../../blocks.ts";
import { say } from "./messages.ts";
import { read, trace, type Problem } from "./problem.ts";
import { btreeBlock, task } from "./sheet.ts";

function explainOperation(problem: Problem, operation: ItemAccess, rules: Rules): Block[] {
  const { steps, after, kept } = trace(problem, operation, rules);
  const sentences = steps.flatMap((step) => (step.reason ? btreeNarrator.explain(step.reason, step) : []));
  const result = btreeBlock(after, say("btreeLocking.after", { tx: tx(operation.tx) }), kept);
  return [
    heading(task(operation)),
    bullets(sentences.map((text) => ({ text }))),
    ...(operation.kind === "read" ? [] : [result]),
  ];
}

export function hints(problem: Problem): Line[] {
  const { tree, operations } = read(problem);
  const paths = operations.map((operation) =>
    say("btreeLocking.hintPath", {
      key: operation.item,
      path: list(tree.pathTo(operation.item).map(item), "arrow"),
    }),
  );
  return [
    say("btreeLocking.hintStart"),
    list(paths, "space"),
    say("btreeLocking.hintSafe"),
    say("btreeLocking.hintChanged"),
  ].map((text) => ({ text }));
}

export function explain(problem: Problem, rules: Rules): Block[] {
  return read(problem).operations.flatMap((operation) => explainOperation(problem, operation, rules));
}
