import type { Rules } from "../../../../engine/rules/rules.ts";
import type { ItemAccess } from "../../../../engine/schedule/operation.ts";
import { btreeNarrator } from "../../../../engine/trees/explain/btree.ts";
import { item, list, tx } from "../../../../language/message.ts";
import { bullets, heading, type Block } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import { remembered } from "../../../remembered.ts";
import { changedBy, changedId, descentAnswers } from "./answers.ts";
import { creditsFor } from "./credits.ts";
import { generate } from "./generate.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { problemSchema, read, trace, type Problem } from "./problem.ts";
import { btreeBlock, sheetFor, task } from "./sheet.ts";

const updatesOf = (problem: Problem) => read(problem).operations.filter(({ kind }) => kind !== "read");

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

export const btreeLocking: Kind<Problem> = {
  id: "btree-locking",
  version: 1,
  markerVersion: 1,
  topic: "hierarchies",
  title: say("btreeLocking.title"),
  summary: say("btreeLocking.summary"),
  lesson: [say("btreeLocking.lessonIdea"), say("btreeLocking.lessonSafe"), say("btreeLocking.lessonModes")],
  switches: ["btreeDescent"],
  problemSchema,
  misconceptions,
  generate,
  pose: sheetFor,

  solve: remembered((problem, rules) => ({
    ...descentAnswers(problem, rules),
    ...Object.fromEntries(
      updatesOf(problem).map((update) => [changedId(update), changedBy(problem, update, rules)]),
    ),
  })),

  mark: (problem, rules, given) =>
    Object.fromEntries(
      read(problem).operations.flatMap((operation) => creditsFor(problem, operation, rules, given)),
    ),

  hints(problem) {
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
  },

  explain: (problem, rules) =>
    read(problem).operations.flatMap((operation) => explainOperation(problem, operation, rules)),

  features: (problem, rules) => ({
    nodes: read(problem).levels.flat().length,
    nodesChanged: updatesOf(problem).flatMap((update) => changedBy(problem, update, rules)).length,
  }),
};
