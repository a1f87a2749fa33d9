import { edgeId } from "../../../../browser/edges.ts";
import { explainEdge } from "../../../../engine/analysis/explain/precedence.ts";
import { serialOrdersOf, type Precedence } from "../../../../engine/analysis/precedence.ts";
import { list, tx, txs } from "../../../../language/message.ts";
import { UnfitSchedule, fitting } from "../../../adoption.ts";
import { listIn } from "../../../answer.ts";
import { bullets, paragraph, scheduleBlock, type Block } from "../../../blocks.ts";
import { claimsCycle, claimsThisCycle, claimsThisOrder, creditOnGraph } from "../../../graph-credits.ts";
import type { Kind } from "../../../kind.ts";
import { YES_NO, transactionOptions } from "../../../parts/options.ts";
import type { Answer } from "../../../parts/part.ts";
import { generate } from "./generate.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { problemSchema, study, type Problem } from "./problem.ts";

const edgeIds = ({ edges }: Precedence) => edges.map(({ from, to }) => edgeId(from, to));

function conclusion(precedence: Precedence): Block {
  const [start, ...rest] = precedence.cycle?.map(({ from }) => from) ?? [];
  if (start !== undefined) {
    return paragraph(
      say("serializability.cyclic", { start: tx(start), cycle: txs([start, ...rest, start], "arrow") }),
    );
  }
  const orders = serialOrdersOf(precedence).orders.map((order) => txs(order, "arrow"));
  return paragraph(say("serializability.acyclic", { count: orders.length, orders: list(orders, "or") }));
}

export const serializability: Kind<Problem> = {
  id: "serializability",
  version: 1,
  markerVersion: 1,
  topic: "schedules",
  title: say("serializability.title"),
  summary: say("serializability.summary"),
  lesson: [
    say("serializability.lessonIdea"),
    say("serializability.lessonGraph"),
    say("serializability.lessonVerdict"),
  ],
  switches: ["abortedInGraph"],
  problemSchema,
  misconceptions,
  generate,

  adopt(schedule, { rules }) {
    const problem = {
      schedule: fitting(schedule, ["begin", "read", "write", "commit", "abort"]),
    };
    if (study(problem, rules).nodes.length < 2) throw new UnfitSchedule(say("serializability.tooFewLeft"));
    return problem;
  },

  pose(problem, rules) {
    const { schedule, nodes } = study(problem, rules);
    const options = transactionOptions(nodes);
    const aborts = schedule.some(({ kind }) => kind === "abort");
    return {
      statement: [paragraph(say("serializability.statement")), scheduleBlock(schedule)],
      rules: [
        say("serializability.conflictRule"),
        say("serializability.edgeRule"),
        ...(aborts
          ? [say(rules.abortedInGraph ? "serializability.abortedKept" : "serializability.abortedLeftOut")]
          : []),
        say("serializability.endRule"),
      ].map((text) => ({ text })),
      parts: [
        { type: "graph", id: "graph", weight: 50, label: say("serializability.graph"), nodes },
        { type: "choice", id: "verdict", weight: 15, label: say("serializability.verdict"), options: YES_NO },
        {
          type: "order",
          id: "order",
          weight: 35,
          when: { part: "verdict", is: "yes" },
          label: say("serializability.order"),
          help: say("serializability.orderHelp"),
          shape: "all",
          options,
        },
        {
          type: "order",
          id: "cycle",
          weight: 35,
          when: { part: "verdict", is: "no" },
          label: say("serializability.cycle"),
          help: say("serializability.cycleHelp"),
          shape: "cycle",
          options,
        },
      ],
    };
  },

  solve(problem, rules): Answer {
    const { precedence } = study(problem, rules);
    const graph = edgeIds(precedence);
    if (precedence.cycle)
      return { graph, verdict: "no", cycle: precedence.cycle.map(({ from }) => String(from)) };
    return { graph, verdict: "yes", order: serialOrdersOf(precedence, 1).orders.flat().map(String) };
  },

  mark(problem, rules, given) {
    const right = edgeIds(study(problem, rules).precedence);
    const [drawn, order, cycle] = ["graph", "order", "cycle"].map((part) => listIn(given, part));
    return {
      verdict: creditOnGraph(claimsCycle(given.verdict === "no"), right, drawn),
      order: order && creditOnGraph(claimsThisOrder(order), right, drawn),
      cycle: cycle && creditOnGraph(claimsThisCycle(cycle), right, drawn),
    };
  },

  hints(problem, rules) {
    const { schedule, precedence } = study(problem, rules);
    return [
      { text: say("serializability.hintItems") },
      ...precedence.edges
        .slice(0, 1)
        .map((edge) => ({ text: explainEdge(schedule, edge), positions: [edge.first, edge.second] })),
      { text: say("serializability.hintCount", { count: precedence.edges.length }) },
      { text: say("serializability.hintVerdict") },
    ];
  },

  explain(problem, rules) {
    const { schedule, precedence, nodes } = study(problem, rules);
    const { edges, cycle } = precedence;
    return [
      paragraph(say("serializability.method")),
      bullets(
        edges.map((edge) => ({ text: explainEdge(schedule, edge), positions: [edge.first, edge.second] })),
      ),
      {
        type: "graph",
        label: say("serializability.theGraph"),
        nodes,
        edges: edges.map((edge) => ({
          from: edge.from,
          to: edge.to,
          positions: [edge.first, edge.second],
          stressed: cycle?.includes(edge) ?? false,
        })),
      },
      conclusion(precedence),
    ];
  },

  features(problem, rules) {
    const { schedule, precedence } = study(problem, rules);
    return {
      serializable: !precedence.cycle,
      operations: schedule.length,
      edges: precedence.edges.length,
      shortestCycle: precedence.cycle?.length ?? 0,
    };
  },
};
