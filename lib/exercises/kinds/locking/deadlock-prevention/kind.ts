import { list, tx } from "../../../../language/message.ts";
import { UnfitSchedule } from "../../../adoption.ts";
import { tableIn } from "../../../answer.ts";
import { bullets, paragraph, scheduleBlock } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import { markTable } from "../../../parts/table.ts";
import { fittingRequests } from "../shared/adoption.ts";
import { AS_ASKED, countOf, isAbort, play, type Played } from "../shared/play.ts";
import { followRequests, markRequests, requestsPart } from "../shared/request-table.ts";
import { managerRules, stepLine } from "../shared/wording.ts";
import { generate, policyFor } from "./generate.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import {
  answerFrom,
  POLICIES,
  problemSchema,
  REQUESTS,
  settingOf,
  truthOf,
  type Problem,
} from "./problem.ts";
import { standingsAnswer, standingsBlock, standingsPart } from "./standings.ts";

const victimsIn = ({ requests }: Played) => requests.flatMap(({ victims }) => victims);

function ages({ run }: Played) {
  const oldestFirst = [...run.timestamps].sort(([, one], [, other]) => one - other);
  const all = oldestFirst.map(([id, ts]) => say("step.stamped", { tx: tx(id), ts }));
  return say("deadlockPrevention.ages", { all: list(all, "comma") });
}

export const deadlockPrevention: Kind<Problem> = {
  id: "deadlock-prevention",
  version: 1,
  markerVersion: 1,
  topic: "locking",
  title: say("deadlockPrevention.title"),
  summary: say("deadlockPrevention.summary"),
  lesson: [
    say("deadlockPrevention.lessonAge"),
    say("deadlockPrevention.lessonSchemes"),
    say("deadlockPrevention.lessonDetection"),
  ],
  switches: ["timestampOrder", "victim", "grant", "upgrade"],
  fixedRules: { ...AS_ASKED, waitsFor: "all" },
  options: [
    {
      id: "policy",
      label: say("deadlockPrevention.policy"),
      values: POLICIES.map((id) => ({ id, label: say(`deadlockPrevention.${id}`) })),
    },
  ],
  problemSchema,
  misconceptions,
  generate,

  adopt(schedule, brief) {
    const text = fittingRequests(schedule);
    // Left open, the policy is one under which the schedule makes a question, whatever the seed.
    const first = policyFor(brief);
    const policies = brief.options.policy === undefined ? [first, ...POLICIES] : [first];
    const aborting = policies
      .map((policy) => ({ schedule: text, policy }))
      .map((problem) => ({ problem, played: play(settingOf(problem, brief.rules)) }))
      .filter(({ played }) => played.run.steps.some(isAbort));
    if (aborting.length === 0) throw new UnfitSchedule(say("deadlockPrevention.nobodyAborted"));
    const fit = aborting.find(
      ({ played }) => victimsIn(played).length === played.run.steps.filter(isAbort).length,
    );
    if (!fit) throw new UnfitSchedule(say("deadlockPrevention.abortWithoutRow"));
    return fit.problem;
  },

  pose(problem, courseRules) {
    const { schedule, rules } = settingOf(problem, courseRules);
    const { policy } = problem;
    const { timestampOrder, grant, victim } = rules;
    return {
      statement: [
        paragraph(say("deadlockPrevention.statement", { policy: say(`deadlockPrevention.${policy}`) })),
        scheduleBlock(schedule),
      ],
      rules: [
        say("deadlockPrevention.ageRule", { timestampOrder }),
        say("deadlockPrevention.obstacleRule", { grant }),
        policy === "detect"
          ? say("deadlockPrevention.detectRule", { victim: say(`deadlockPrevention.${victim}`) })
          : say(`deadlockPrevention.${policy}Rule`),
        say("deadlockPrevention.abortRule"),
        ...managerRules(schedule, rules),
      ].map((text) => ({ text })),
      parts: [requestsPart(REQUESTS, schedule), standingsPart(schedule)],
    };
  },

  solve: (problem, rules) => answerFrom(truthOf(problem, rules)),

  mark(problem, rules, given) {
    const setting = settingOf(problem, rules);
    const truth = truthOf(problem, rules);
    const [requests, standings] = [tableIn(given, "requests"), tableIn(given, "standings")];
    const followed = followRequests(REQUESTS, setting, truth, requests);
    const consequent = followed && standingsAnswer(followed.played);
    return {
      requests: requests && markRequests(REQUESTS, setting, truth, requests, followed),
      standings:
        standings &&
        markTable(standingsPart(setting.schedule), standings, standingsAnswer(truth), consequent),
    };
  },

  hints(problem, rules) {
    const played = truthOf(problem, rules);
    const firstConflict = played.run.steps
      .filter((step) => step.event === "waits" || isAbort(step))
      .slice(0, 1);
    return [
      { text: say("deadlockPrevention.hintAges") },
      { text: ages(played) },
      ...firstConflict.map(stepLine),
      { text: say("deadlockPrevention.hintCount", { count: victimsIn(played).length }) },
    ];
  },

  explain(problem, rules) {
    const played = truthOf(problem, rules);
    return [
      paragraph(ages(played)),
      paragraph(say("lockRequests.method")),
      bullets(played.run.steps.map(stepLine)),
      standingsBlock(played),
    ];
  },

  features(problem, rules) {
    const played = truthOf(problem, rules);
    return {
      policy: problem.policy,
      requests: played.requests.length,
      waits: countOf("waits", played),
      aborts: victimsIn(played).length,
    };
  },
};
