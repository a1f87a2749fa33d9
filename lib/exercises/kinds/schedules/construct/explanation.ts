import { analyzeSchedule, type Analysis } from "../../../../engine/analysis/analyze.ts";
import { historyOf } from "../../../../engine/analysis/history.ts";
import { readsFrom } from "../../../../engine/analysis/recovery.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { transactionsOf } from "../../../../engine/schedule/operation.ts";
import { list, op, type Message } from "../../../../language/message.ts";
import {
  bullets,
  paragraph,
  scheduleBlock,
  type Block,
  type GraphBlock,
  type Line,
} from "../../../blocks.ts";
import { sketch } from "../../../replay/graphs.ts";
import { framed } from "../../../replay/run-frames.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { graphWith } from "../shared/drawing.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { claimsOf } from "./workings/aims.ts";
import { isMet, reasonsFor, stateClaim, type Claim, type Fact } from "./workings/goals.ts";

/** A goal's own advice is for someone who chooses the operations. */
function methodFor({ task, goal }: Problem): Message {
  if (task) return say(task === "repair" ? "construct.hintRepair" : "construct.hintInterleave");
  return say(goal ? `construct.${goal}` : "construct.hintClasses");
}

export function hints(problem: Problem): Line[] {
  const operations = readSchedule(problem.example);
  const start = operations.slice(0, Math.floor(operations.length / 2)).map(op);
  return [
    ...(problem.task ? [] : [say("construct.hintStart")]),
    methodFor(problem),
    ...(problem.task === "repair" ? [say("construct.movesAre", { count: problem.fewestMoves })] : []),
    say("construct.hintExample", { operations: list(start, "space") }),
  ].map((text) => ({ text }));
}

const OF_RECOVERY: readonly Fact[] = ["recoverable", "cascadeless", "strict", "rigorous"];

/** The graph that a claim is read off. */
function graphFor([fact]: Claim, { schedule, precedence }: Analysis): Block {
  return OF_RECOVERY.includes(fact)
    ? sketch("readsFrom", transactionsOf(schedule), readsFrom(historyOf(schedule)))
    : withoutPositions(graphWith(precedence, say("construct.graph"), precedence.edges, precedence.cycle));
}

/** They would point into the statement's schedule, which is another. */
const withoutPositions = (graph: GraphBlock): GraphBlock => ({
  ...graph,
  edges: graph.edges.map(({ positions, ...edge }) => edge),
});

function faultsIn(problem: Problem & { task: "repair" }, rules: Rules): Block[] {
  const analysis = analyzeSchedule(readSchedule(problem.schedule), rules);
  const unmet = claimsOf(problem).filter((claim) => !isMet(claim, analysis));
  const faults = unmet.flatMap((claim) => reasonsFor(claim, analysis));
  return [
    framed(paragraph(list([say("construct.given"), ...faults], "space")), {
      pictures: unmet.slice(0, 1).map((claim) => graphFor(claim, analysis)),
    }),
    paragraph(say("construct.movesAre", { count: problem.fewestMoves })),
  ];
}

export function explain(problem: Problem, rules: Rules): Block[] {
  const analysis = analyzeSchedule(readSchedule(problem.example), rules);
  const example = scheduleBlock(analysis.schedule, say("construct.example"));
  const method = paragraph(methodFor(problem));
  return [
    ...(problem.task === "repair"
      ? [method, ...faultsIn(problem, rules)]
      : [framed(method, { pictures: [example] })]),
    example,
    bullets(
      claimsOf(problem).map((claim) => ({
        text: list([stateClaim(claim), ...reasonsFor(claim, analysis)], "space"),
        frame: { pictures: [example, graphFor(claim, analysis)] },
      })),
    ),
  ];
}
