import { explainLockable, lockingRules } from "../../../../engine/analysis/explain/lockable.ts";
import { opAt, pairValues } from "../../../../engine/analysis/explain/wording.ts";
import { historyOf } from "../../../../engine/analysis/history.ts";
import { precedenceOf } from "../../../../engine/analysis/precedence.ts";
import { formatOperation } from "../../../../engine/schedule/format.ts";
import { isItemAccess, type Schedule } from "../../../../engine/schedule/operation.ts";
import { op } from "../../../../language/message.ts";
import { fitting, UnfitSchedule } from "../../../adoption.ts";
import { listIn } from "../../../answer.ts";
import { bullets, paragraph, scheduleBlock, type Line } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import { stepOptions, YES_NO } from "../../../parts/options.ts";
import type { Answer } from "../../../parts/part.ts";
import { generate, protocolFor } from "./generate.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { answerFrom, lockingChoices, markPlacement } from "./placements.ts";
import { isLockable, problemSchema, PROTOCOLS, study, type Problem } from "./problem.ts";

/** Three buttons each, on a phone. */
const MOST_USES = 12;

/** For each pair of transactions, the first lock that has to pass between them. */
function handovers(schedule: Schedule): Line[] {
  return precedenceOf(historyOf(schedule), { abortedInGraph: true })
    .edges.toSorted((a, b) => a.second - b.second)
    .map((edge) => ({
      text: say("placeLocks.handover", pairValues(schedule, edge)),
      positions: [edge.first, edge.second],
    }));
}

export const placeLocks: Kind<Problem> = {
  id: "place-locks",
  version: 1,
  markerVersion: 1,
  topic: "locking",
  title: say("placeLocks.title"),
  summary: say("placeLocks.summary"),
  lesson: [say("placeLocks.lessonIdea"), say("placeLocks.lessonMethod"), say("placeLocks.lessonStrict")],
  switches: ["lockPlacement", "downgrade", "strictHolds"],
  options: [
    {
      id: "protocol",
      label: say("placeLocks.protocol"),
      values: PROTOCOLS.map((id) => ({ id, label: say(`placeLocks.${id}`) })),
    },
  ],
  problemSchema,
  misconceptions,
  generate,

  adopt(schedule, brief) {
    const text = fitting(schedule, ["begin", "read", "write", "commit", "abort"]);
    if (handovers(schedule).length === 0) throw new UnfitSchedule(say("placeLocks.noConflict"));
    if (lockingChoices(schedule).length > MOST_USES)
      throw new UnfitSchedule(say("placeLocks.tooManyLocks", { most: MOST_USES }));
    // One schedule for the whole class must not be asked under two protocols.
    return { schedule: text, protocol: brief.options.protocol ? protocolFor(brief) : "basic" };
  },

  pose(problem, rules) {
    const { schedule } = study(problem, rules);
    const { protocol } = problem;
    return {
      statement: [paragraph(say("placeLocks.statement", { protocol })), scheduleBlock(schedule)],
      rules: [
        say("placeLocks.coverRule"),
        say("placeLocks.phaseRule"),
        ...(protocol === "strict" ? [say("placeLocks.strictRule", { holds: rules.strictHolds })] : []),
        ...lockingRules(rules),
        say("placeLocks.endRule"),
      ].map((text) => ({ text })),
      parts: [
        { type: "choice", id: "verdict", weight: 25, label: say("placeLocks.verdict"), options: YES_NO },
        {
          type: "placement",
          id: "locks",
          weight: 75,
          when: { part: "verdict", is: "yes" },
          label: say("placeLocks.locks"),
          help: say("placeLocks.locksHelp"),
          steps: schedule.map((operation) => ({ text: op(operation) })),
          groups: lockingChoices(schedule).map((choices) => ({
            options: choices.map((choice) => ({ id: formatOperation(choice), label: op(choice) })),
          })),
        },
        {
          type: "choice",
          id: "impossible",
          weight: 75,
          when: { part: "verdict", is: "no" },
          label: say("placeLocks.impossible"),
          help: say("placeLocks.impossibleHelp"),
          options: stepOptions(schedule, isItemAccess),
        },
      ],
    };
  },

  solve(problem, rules): Answer {
    const { verdict, impossible } = study(problem, rules);
    return verdict.holds
      ? { verdict: "yes", locks: answerFrom(verdict.placement) }
      : { verdict: "no", impossible: String(impossible?.at) };
  },

  mark(problem, rules, given) {
    const { schedule, verdict } = study(problem, rules);
    const placed = listIn(given, "locks");
    if (!placed) return {};
    const credit = markPlacement(schedule, placed, problem.protocol, rules);
    // Where no placement works, the notes still show what is wrong with this one.
    return { locks: verdict.holds ? credit : { ...credit, score: 0 } };
  },

  hints(problem, rules) {
    const { schedule } = study(problem, rules);
    return [
      { text: say("placeLocks.hintConflicts") },
      ...handovers(schedule).slice(0, 2),
      { text: say("placeLocks.hintLockPoint") },
    ];
  },

  explain(problem, rules) {
    const { schedule, verdict, impossible } = study(problem, rules);
    if (verdict.holds) {
      return [
        bullets(handovers(schedule)),
        paragraph(say("placeLocks.possible", { protocol: problem.protocol })),
        scheduleBlock(verdict.placement, say("placeLocks.onePlacement")),
      ];
    }
    const { at, verdict: why } = impossible ?? { at: schedule.length - 1, verdict };
    return [
      {
        type: "paragraph",
        text: say("placeLocks.failsAt", { step: at + 1, operation: opAt(schedule, at) }),
        positions: [at],
      },
      bullets(explainLockable(schedule, why).map((text) => ({ text }))),
    ];
  },

  features(problem, rules) {
    const { schedule, locking, verdict } = study(problem, rules);
    return {
      protocol: problem.protocol,
      lockable: verdict.holds,
      needsEarlyLock: verdict.holds && !isLockable(schedule, { ...locking, lockPlacement: "just-in-time" }),
    };
  },
};
