import { z } from "zod";
import { edgeId } from "../../../../browser/edges.ts";
import { findCycle, graphOf } from "../../../../engine/graph.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { yesOrNo } from "../../../parts/options.ts";
import type { Answer } from "../../../parts/part.ts";
import { remembered } from "../../../remembered.ts";
import { readSchedule, scheduleText } from "../../../stored-schedule.ts";
import { play, type Played, type Setting } from "../shared/play.ts";
import { requestsAnswer, type RequestTable } from "../shared/request-table.ts";
import { locksAnswer } from "./final-locks.ts";
import { say } from "./messages.ts";

export const problemSchema = z.strictObject({ schedule: scheduleText });
export type Problem = z.infer<typeof problemSchema>;

export const REQUESTS: RequestTable = {
  fates: ["granted", "waits", "not-issued"],
  named: "blockers",
  weight: 45,
  help: say("lockGrants.requestsHelp"),
};

export const settingOf = remembered((problem: Problem, rules: Rules): Setting => ({
  schedule: readSchedule(problem.schedule),
  rules,
}));

export const truthOf = remembered((problem: Problem, rules: Rules) => play(settingOf(problem, rules)));

export const edgesIn = ({ table }: Played) => [...new Set(table.waitsFor.map((edge) => edgeId(...edge)))];

export const cycleIn = ({ table }: Played) => findCycle(graphOf([], table.waitsFor));

/** A graph of holders alone can miss a deadlock that runs through a queue, and then neither verdict is fair. */
export const graphTellsAll = (played: Played) => played.run.deadlocks.length > 0 === Boolean(cycleIn(played));

export function answerFrom({ schedule }: Setting, played: Played): Answer {
  return {
    requests: requestsAnswer(REQUESTS, played.requests),
    locks: locksAnswer(schedule, played.table),
    graph: edgesIn(played),
    deadlock: yesOrNo(cycleIn(played) !== undefined),
  };
}
