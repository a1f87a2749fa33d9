import { precedenceOf } from "../../../../engine/analysis/precedence.ts";
import { edgesOf, edgesRound, findCycle } from "../../../../engine/graph.ts";
import type { Schedule } from "../../../../engine/schedule/operation.ts";
import { item, list, tx, txs } from "../../../../language/message.ts";
import { fittingOnce, UnfitSchedule } from "../../../adoption.ts";
import { bullets, paragraph, scheduleBlock, type Line } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import { transactionOptions, YES_NO } from "../../../parts/options.ts";
import type { Answer } from "../../../parts/part.ts";
import { generate } from "./generate.ts";
import { mark, nameSight, nameWriter } from "./marking.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { problemSchema, study, type Problem } from "./problem.ts";
import { fittingOrders, forcedBy, forcedGraph, INITIAL, tableOf, type Sight } from "./sights.ts";

const MOST_ORDERS_SHOWN = 6;

/** What one row of the table is, and what it asks of a serial order. */
function consequenceOf(schedule: Schedule, sight: Sight): Line {
  const { read, writer, writers } = sight;
  const forced = forcedBy(sight).map((edge) => txs(edge, "arrow"));
  const readsAnother = read && writer !== INITIAL && writer !== read.tx;
  const rivals = readsAnother ? writers.filter((other) => other !== writer && other !== read.tx) : [];
  const text = say("viewSerializability.consequence", {
    sort: read ? (writer === INITIAL ? "initial" : "read") : "end",
    read: nameSight(schedule, sight),
    item: item(sight.item),
    writer: nameWriter(writer),
    forcedCount: forced.length,
    forced: list(forced),
    rivalCount: rivals.length,
    rivals: txs(rivals),
  });
  return read ? { text, positions: [read.at] } : { text };
}

export const viewSerializability: Kind<Problem> = {
  id: "view-serializability",
  version: 1,
  markerVersion: 1,
  topic: "schedules",
  title: say("viewSerializability.title"),
  summary: say("viewSerializability.summary"),
  lesson: [
    say("viewSerializability.lessonIdea"),
    say("viewSerializability.lessonMethod"),
    say("viewSerializability.lessonBlind"),
  ],
  switches: [],
  problemSchema,
  misconceptions,
  generate,
  mark,

  adopt(schedule, { rules }) {
    const problem = { schedule: fittingOnce(schedule, ["begin", "read", "write", "commit"]) };
    const { transactions, sights, verdict } = study(problem, rules);
    if (sights.every(({ read }) => read)) throw new UnfitSchedule(say("viewSerializability.noWrites"));
    if (!verdict.holds && !findCycle(forcedGraph(transactions, sights)))
      throw new UnfitSchedule(say("viewSerializability.noCycle"));
    return problem;
  },

  pose(problem, rules) {
    const { schedule, transactions, sights } = study(problem, rules);
    const options = transactionOptions(transactions);
    return {
      statement: [paragraph(say("viewSerializability.statement")), scheduleBlock(schedule)],
      rules: [
        say("viewSerializability.readRule"),
        say("viewSerializability.equivalenceRule"),
        say("viewSerializability.cycleRule"),
      ].map((text) => ({ text })),
      parts: [
        {
          type: "table",
          id: "sights",
          weight: 40,
          label: say("viewSerializability.sights"),
          rowHead: { label: say("viewSerializability.value") },
          columns: [
            {
              id: "writer",
              label: say("viewSerializability.writtenBy"),
              pick: "one",
              options: [{ id: String(INITIAL), label: nameWriter(INITIAL) }, ...options],
            },
          ],
          rows: sights.map((sight) => ({
            id: sight.id,
            label: nameSight(schedule, sight),
            ...(sight.read && { position: sight.read.at }),
          })),
        },
        {
          type: "choice",
          id: "verdict",
          weight: 20,
          label: say("viewSerializability.verdict"),
          options: YES_NO,
        },
        {
          type: "order",
          id: "order",
          weight: 40,
          when: { part: "verdict", is: "yes" },
          label: say("viewSerializability.order"),
          help: say("serializability.orderHelp"),
          shape: "all",
          options,
        },
        {
          type: "order",
          id: "cycle",
          weight: 40,
          when: { part: "verdict", is: "no" },
          label: say("viewSerializability.cycle"),
          help: say("serializability.cycleHelp"),
          shape: "cycle",
          options,
        },
      ],
    };
  },

  solve(problem, rules): Answer {
    const { transactions, sights, verdict } = study(problem, rules);
    if (verdict.holds) return { sights: tableOf(sights), verdict: "yes", order: verdict.order.map(String) };
    const cycle = findCycle(forcedGraph(transactions, sights)) ?? [];
    return { sights: tableOf(sights), verdict: "no", cycle: cycle.map(String) };
  },

  hints(problem, rules) {
    const { schedule, sights } = study(problem, rules);
    return [
      { text: say("viewSerializability.hintTable") },
      { text: say("viewSerializability.hintForced") },
      ...sights
        .filter((sight) => forcedBy(sight).length > 0)
        .slice(0, 2)
        .map((sight) => consequenceOf(schedule, sight)),
    ];
  },

  explain(problem, rules) {
    const { schedule, history, transactions, sights } = study(problem, rules);
    const forced = forcedGraph(transactions, sights);
    const cycle = findCycle(forced) ?? [];
    const [start] = cycle;
    const onCycle = edgesRound(cycle).map(String);
    const orders = fittingOrders(transactions, sights);
    const conclusion =
      start === undefined
        ? say("viewSerializability.fits", {
            count: orders.length,
            orders: list(
              orders.slice(0, MOST_ORDERS_SHOWN).map((order) => txs(order, "arrow")),
              "or",
            ),
            conflict: String(!precedenceOf(history, rules).cycle),
          })
        : say("viewSerializability.cyclic", { start: tx(start), cycle: txs([...cycle, start], "arrow") });
    return [
      bullets(sights.map((sight) => consequenceOf(schedule, sight))),
      {
        type: "graph",
        label: say("viewSerializability.forcedGraph"),
        nodes: transactions,
        edges: edgesOf(forced).map(([from, to]) => ({
          from,
          to,
          stressed: onCycle.includes(String([from, to])),
        })),
      },
      paragraph(conclusion),
    ];
  },

  features(problem, rules) {
    const { history, transactions, sights, verdict } = study(problem, rules);
    return {
      serializable: verdict.holds === true,
      conflictSerializable: !precedenceOf(history, rules).cycle,
      shortestCycle: findCycle(forcedGraph(transactions, sights))?.length ?? 0,
    };
  },
};
