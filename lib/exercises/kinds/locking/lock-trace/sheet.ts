import type { Rules } from "../../../../engine/rules/rules.ts";
import { isItemAccess, itemsOf, transactionsOf } from "../../../../engine/schedule/operation.ts";
import { paragraph, scheduleBlock } from "../../../blocks.ts";
import type { Sheet, StatedRule } from "../../../kind.ts";
import { operationPads } from "../../../parts/operation-pads.ts";
import { stepOptions } from "../../../parts/options.ts";
import { brief, conventions, definitions } from "../../../stated-rules.ts";
import { sampleLock, sampleUnlock } from "../shared/modes.ts";
import { isUpgrade, requestsIn, type Setting } from "../shared/play.ts";
import { say } from "./messages.ts";
import { settingOf, type Problem, type Protocol } from "./problem.ts";

function rulesFor(protocol: Protocol, { schedule, rules }: Setting): StatedRule[] {
  const { grant, upgrade, release, victim, timestampOrder } = rules;
  const onUse = protocol !== "conservative";
  const requests = requestsIn(schedule);
  const upgrades = onUse && requests.some((request) => isUpgrade(request, requests));
  const queue = { grant, byAge: "false" };
  return [
    ...conventions(
      say(onUse ? "lockTrace.onUse" : "lockTrace.upfront"),
      say("lockTrace.release", { release }),
      say("lockTrace.queue", { grant }),
      upgrades && brief("upgrade", { place: grant === "fifo" ? upgrade : "same" }),
      say("lockTrace.waking"),
      onUse && say("lockTrace.victim", { victim: victim.replace("-", "_"), order: timestampOrder }),
      schedule.some(({ kind }) => kind === "abort") && say("lockTrace.noCascade"),
    ),
    ...definitions(
      say("lockRequests.compatibilityRule"),
      say("lockRequests.grantRule", queue),
      say("lockTrace.frozenRule"),
      say("lockTrace.phaseRule"),
    ),
  ];
}

export function pose(problem: Problem, rules: Rules): Sheet {
  const { protocol } = problem;
  const setting = settingOf(problem, rules);
  const { schedule } = setting;
  return {
    statement: [paragraph(say("lockTrace.statement", { protocol })), scheduleBlock(schedule)],
    rules: rulesFor(protocol, setting),
    parts: [
      {
        type: "set",
        id: "waits",
        weight: 25,
        label: say("lockTrace.waits"),
        help: say("lockTrace.waitsHelp"),
        options: stepOptions(schedule, isItemAccess),
      },
      {
        type: "schedule",
        id: "trace",
        weight: 75,
        label: say("lockTrace.trace"),
        pads: operationPads(transactionsOf(schedule), itemsOf(schedule), { locks: true }),
        help: say("lockTrace.traceHelp", {
          shared: sampleLock("S"),
          exclusive: sampleLock("X"),
          unlock: sampleUnlock,
        }),
      },
    ],
  };
}
