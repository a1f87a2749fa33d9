import { z } from "zod";
import { edgeId } from "@/lib/browser/edges.ts";
import { switchGroup, switchSet } from "@/lib/engine/rules/switch-set.ts";
import { listIn } from "@/lib/exercises/answer.ts";
import { paragraph } from "@/lib/exercises/blocks.ts";
import {
  claimsCycle,
  claimsThisCycle,
  claimsThisOrder,
  creditOnGraph,
} from "@/lib/exercises/graph-credits.ts";
import { misconceptionsFrom } from "@/lib/exercises/misconceptions.ts";
import { YES_NO } from "@/lib/exercises/parts/options.ts";

/* A kind with no schedule, transaction or switch of the others: steps of a recipe, each of which needs the one before. */

const inBoth = (text) => ({ en: text, es: text });
const words = (text) => ({ key: text, translations: inBoth(text) });

const RECIPE = {
  switches: switchSet([
    switchGroup({
      values: { repeats: [false, true] },
      words: { repeats: inBoth("The recipe starts again") },
      presets: { elmasri: { repeats: true } },
    }),
  ]),
  notation: { label: words("Your recipe"), help: words("Its steps"), read: (text) => text.split(" then ") },
};

const nodesOf = ({ steps }) => steps.map((step) => ({ id: step.toLowerCase(), label: step }));

function edgesOf(problem, { repeats }) {
  const ids = nodesOf(problem).map(({ id }) => id);
  const round = ids.map((from, index) => ({ from, to: ids[(index + 1) % ids.length] }));
  return repeats ? round : round.slice(0, -1);
}

const edgeIds = (problem, rules) => edgesOf(problem, rules).map(({ from, to }) => edgeId(from, to));

export const stepsKind = {
  id: "steps",
  version: 1,
  markerVersion: 1,
  topic: "schedules",
  subject: RECIPE,
  title: words("Steps"),
  summary: words("Order the steps"),
  lesson: [],
  switches: ["repeats"],
  problemSchema: z.strictObject({ steps: z.array(z.string()) }),
  generate: ({ random }) => ({ steps: random.shuffle(["Mix", "Rest", "Bake"]) }),
  adopt: (steps) => ({ steps }),

  pose(problem) {
    const nodes = nodesOf(problem);
    const part = (id, fields) => ({ id, weight: 1, label: words(id), ...fields });
    return {
      statement: [paragraph(problem.steps.join(", "))],
      rules: [],
      parts: [
        part("graph", { type: "graph", nodes }),
        part("cyclic", { type: "choice", options: YES_NO }),
        part("order", { type: "order", shape: "all", options: nodes, when: { part: "cyclic", is: "no" } }),
        part("cycle", { type: "order", shape: "cycle", options: nodes, when: { part: "cyclic", is: "yes" } }),
      ],
    };
  },

  solve(problem, rules) {
    const graph = edgeIds(problem, rules);
    const ids = nodesOf(problem).map(({ id }) => id);
    return rules.repeats ? { graph, cyclic: "yes", cycle: ids } : { graph, cyclic: "no", order: ids };
  },

  mark(problem, rules, given) {
    const nodes = nodesOf(problem);
    const credit = (objection) => creditOnGraph(objection, edgeIds(problem, rules), listIn(given, "graph"));
    return {
      cyclic: credit(claimsCycle(nodes, given.cyclic === "yes")),
      order: given.order && credit(claimsThisOrder(nodes, given.order)),
      cycle: given.cycle && credit(claimsThisCycle(nodes, given.cycle)),
    };
  },

  misconceptions: misconceptionsFrom(
    { backwards: ({ from, to }) => edgeId(to, from) },
    words,
    (wrongRule, problem, rules) => ({ graph: edgesOf(problem, rules).map(wrongRule) }),
  ),
  hints: () => [],
  explain: (problem, rules) => [
    { type: "graph", label: words("The graph"), nodes: nodesOf(problem), edges: edgesOf(problem, rules) },
  ],
  features: ({ steps }) => ({ length: steps.length }),
  featureNames: { length: { name: words("Number of steps") } },
};
