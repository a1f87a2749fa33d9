import { defineAnomaly, nameAnomaly } from "../../../../engine/analysis/explain/anomalies.ts";
import { explainVerdict } from "../../../../engine/isolation/explain/steps.ts";
import { DEFAULT_RULES, type Rules } from "../../../../engine/rules/rules.ts";
import { list } from "../../../../language/message.ts";
import { bullets, heading, paragraph, type Block } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import { FIXED_RULES, play, SCENARIO_OPTIONS, scheduleOf, settingOf } from "../shared/scenario.ts";
import { isEventful } from "../shared/sessions.ts";
import { keyWording, scenarioRules, statementOf } from "../shared/statement.ts";
import { stepLines, tryIt, walkthrough } from "../shared/walkthrough.ts";
import { wrongSettings } from "../shared/wrong-settings.ts";
import { adopt, generate } from "./generate.ts";
import { mark } from "./mark.ts";
import { say } from "./messages.ts";
import { partsOf, pieceName, probeName } from "./parts.ts";
import {
  firstRangeRead,
  meets,
  piecesAnswer,
  piecesOf,
  probesOf,
  problemSchema,
  settingAnswer,
  tryProbe,
  type Problem,
} from "./problem.ts";

function explainProbes(problem: Problem, rules: Rules): Block[] {
  if (!problem.probes) return [];
  const { op: range } = firstRangeRead(scheduleOf(problem));
  const lines = probesOf(problem).flatMap((probe) => {
    const step = tryProbe(problem, settingOf(problem, rules), range, probe);
    if (step?.reason?.kind !== "wait") return [];
    const text = list(explainVerdict(problem)(step.reason, step), "space");
    return [{ text: say("isolationRules.labelled", { label: probeName(problem, probe), text }) }];
  });
  return [
    heading(say("phantoms.probesHeading")),
    ...(lines.length > 0 ? [bullets(lines)] : []),
    paragraph(say("phantoms.othersGoOn", { count: lines.length })),
  ];
}

function explainPieces(problem: Problem): Block[] {
  const { op: range } = firstRangeRead(scheduleOf(problem));
  const needed = piecesOf(problem).filter((piece) => meets(range, piece));
  return [
    heading(say("phantoms.piecesHeading")),
    paragraph(
      say("phantoms.piecesWhy", { from: keyWording(problem, range.from), to: keyWording(problem, range.to) }),
    ),
    bullets(needed.map((piece) => ({ text: pieceName(problem, piece) }))),
  ];
}

export const phantoms: Kind<Problem> = {
  id: "phantoms",
  version: 1,
  markerVersion: 1,
  topic: "isolation",
  title: say("phantoms.title"),
  summary: say("phantoms.summary"),
  lesson: [say("phantoms.lessonIdea"), say("phantoms.lessonLocks"), say("phantoms.lessonSnapshots")],
  switches: ["phantomGuard", "innodbSnapshotIsolation"],
  fixedRules: FIXED_RULES,
  options: SCENARIO_OPTIONS,
  problemSchema,
  misconceptions: [
    ...wrongSettings<Problem>(
      [
        "repeatable-read-stops-phantoms",
        "every-database-locks-reads",
        "read-committed-repeats-reads",
        "snapshot-reads-see-new-commits",
      ],
      (problem, rules, belief) => {
        const believed = belief(settingOf(problem, rules));
        return believed ? settingAnswer(problem, believed) : {};
      },
    ),
    {
      id: "row-locks-stop-phantoms",
      name: say("isolationMistakes.row-locks-stop-phantoms"),
      correction: say("isolationMistakes.row-locks-stop-phantoms-correction"),
      answer: (problem) => piecesAnswer(problem, (piece) => "row" in piece),
    },
  ],
  generate,
  adopt,
  mark,

  pose(problem, rules) {
    const schedule = scheduleOf(problem);
    return {
      statement: statementOf(problem, schedule),
      rules: [
        ...scenarioRules(problem, schedule, problem.level ? [problem.level] : [], rules),
        say("isolationRules.labelled", {
          label: nameAnomaly("phantom"),
          text: defineAnomaly("phantom", DEFAULT_RULES),
        }),
      ].map((text) => ({ text })),
      parts: partsOf(problem, schedule),
    };
  },

  solve: (problem, rules) => ({
    ...settingAnswer(problem, settingOf(problem, rules)),
    ...piecesAnswer(problem),
  }),

  hints(problem, rules) {
    const run = play(problem, settingOf(problem, rules));
    const change = run.steps.findIndex(({ op }) => op?.kind === "insert" || op?.kind === "delete");
    return [
      { text: say("phantoms.hintIndex") },
      { text: say("phantoms.hintKept") },
      ...stepLines(problem, run).filter((_, index) => index === change),
    ];
  },

  explain: (problem, rules) => [
    ...walkthrough(problem, rules),
    ...explainProbes(problem, rules),
    ...explainPieces(problem),
    ...tryIt(problem, rules),
  ],

  features(problem, rules) {
    const run = play(problem, settingOf(problem, rules));
    return {
      model: problem.model,
      level: problem.level ?? "",
      sql: problem.story !== undefined,
      operations: run.operations.length,
      phantom: run.anomalies.some(({ name }) => name === "phantom"),
      eventful: isEventful(run),
    };
  },
};
