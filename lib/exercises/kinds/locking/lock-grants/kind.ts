import { edgesRound } from "../../../../engine/graph.ts";
import { transactionsOf } from "../../../../engine/schedule/operation.ts";
import { txs } from "../../../../language/message.ts";
import { UnfitSchedule } from "../../../adoption.ts";
import { bullets, paragraph, scheduleBlock, type GraphBlock } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import { YES_NO } from "../../../parts/options.ts";
import { fittingRequests } from "../shared/adoption.ts";
import { AS_ASKED, countOf, isUpgrade, play, type Played, type Setting } from "../shared/play.ts";
import { requestsPart } from "../shared/request-table.ts";
import { managerRules, stepLine } from "../shared/wording.ts";
import { locksBlock, locksPart } from "./final-locks.ts";
import { generate } from "./generate.ts";
import { graphPart, mark } from "./marking.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import {
  answerFrom,
  cycleIn,
  graphTellsAll,
  problemSchema,
  REQUESTS,
  settingOf,
  truthOf,
  type Problem,
} from "./problem.ts";

function graphBlock({ schedule }: Setting, played: Played): GraphBlock {
  const onCycle = edgesRound(cycleIn(played) ?? []);
  return {
    type: "graph",
    label: say("lockGrants.theGraph"),
    nodes: transactionsOf(schedule),
    edges: played.table.waitsFor.map(([from, to]) => ({
      from,
      to,
      positions: [
        played.run.operations.findIndex(({ op, outcome }) => op.tx === from && outcome === "waiting"),
      ],
      stressed: onCycle.some((edge) => edge[0] === from && edge[1] === to),
    })),
  };
}

export const lockGrants: Kind<Problem> = {
  id: "lock-grants",
  version: 1,
  markerVersion: 1,
  topic: "locking",
  title: say("lockGrants.title"),
  summary: say("lockGrants.summary"),
  lesson: [say("lockGrants.lessonLocks"), say("lockGrants.lessonWaiting"), say("lockGrants.lessonDeadlock")],
  switches: ["grant", "upgrade", "waitsFor"],
  fixedRules: { ...AS_ASKED, deadlock: "none" },
  problemSchema,
  misconceptions,
  generate,
  mark,

  adopt(schedule, { rules }) {
    const problem = { schedule: fittingRequests(schedule) };
    const played = play({ schedule, rules });
    if (countOf("waits", played) === 0) throw new UnfitSchedule(say("lockGrants.nobodyWaits"));
    if (played.table.locks.length === 0) throw new UnfitSchedule(say("lockGrants.nothingLocked"));
    if (!graphTellsAll(played)) throw new UnfitSchedule(say("lockGrants.hiddenDeadlock"));
    return problem;
  },

  pose(problem, rules) {
    const { schedule } = settingOf(problem, rules);
    const counted = rules.grant === "compatible" ? "noQueue" : rules.waitsFor;
    return {
      statement: [paragraph(say("lockGrants.statement")), scheduleBlock(schedule)],
      rules: [
        ...managerRules(schedule, rules),
        say("lockGrants.waitsForRule", { counted }),
        say("lockGrants.graphRule"),
      ].map((text) => ({ text })),
      parts: [
        requestsPart(REQUESTS, schedule),
        locksPart(schedule),
        graphPart(schedule),
        { type: "choice", id: "deadlock", weight: 12, label: say("lockGrants.deadlock"), options: YES_NO },
      ],
    };
  },

  solve(problem, rules) {
    const setting = settingOf(problem, rules);
    return answerFrom(setting, truthOf(problem, rules));
  },

  hints(problem, rules) {
    const played = truthOf(problem, rules);
    return [
      { text: say("lockGrants.hintTable") },
      ...played.run.steps
        .filter(({ event }) => event === "waits")
        .slice(0, 1)
        .map(stepLine),
      {
        text: say("lockGrants.hintCount", {
          waits: countOf("waits", played),
          edges: played.table.waitsFor.length,
        }),
      },
      { text: say("lockGrants.hintGraph") },
    ];
  },

  explain(problem, rules) {
    const setting = settingOf(problem, rules);
    const played = truthOf(problem, rules);
    const cycle = cycleIn(played);
    const queueLeftOut = rules.grant === "fifo" && rules.waitsFor === "holders";
    return [
      paragraph(say("lockRequests.method")),
      bullets(played.run.steps.filter(({ event }) => event !== "deadlock").map(stepLine)),
      ...(queueLeftOut ? [paragraph(say("lockGrants.holdersOnly"))] : []),
      locksBlock(setting.schedule, played.table),
      graphBlock(setting, played),
      paragraph(
        cycle
          ? say("lockGrants.cyclic", { cycle: txs([...cycle, ...cycle.slice(0, 1)], "arrow") })
          : say("lockGrants.acyclic"),
      ),
    ];
  },

  features(problem, rules) {
    const played = truthOf(problem, rules);
    const { requests, table } = played;
    return {
      deadlock: cycleIn(played) !== undefined,
      requests: requests.length,
      waits: countOf("waits", played),
      upgrades: requests.filter((request) => isUpgrade(request, requests)).length,
      edges: table.waitsFor.length,
    };
  },
};
