import { nameAnomaly } from "../../../../engine/analysis/explain/anomalies.ts";
import { operationAt } from "../../../../engine/analysis/explain/wording.ts";
import { explainOccurred } from "../../../../engine/isolation/explain/outcome.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Schedule } from "../../../../engine/schedule/operation.ts";
import { list } from "../../../../language/message.ts";
import { tableIn } from "../../../answer.ts";
import { bullets, heading, type Block } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import { YES_NO } from "../../../parts/options.ts";
import type { ChoicePart, Option, TablePart } from "../../../parts/part.ts";
import { markTable } from "../../../parts/table.ts";
import { FIXED_RULES, play, SCENARIO_OPTIONS, scheduleOf, settingOf } from "../shared/scenario.ts";
import { markSessions, sessionsPart } from "../shared/sessions.ts";
import { levelName, levelOptions, modelName } from "../shared/setting.ts";
import { briefly, keyWording, scenarioRules, statementOf } from "../shared/statement.ts";
import { stepLines, tryIt, walkthrough } from "../shared/walkthrough.ts";
import { wrongSettings } from "../shared/wrong-settings.ts";
import { consequencesOf } from "./follow-through.ts";
import { adopt, generate } from "./generate.ts";
import { say } from "./messages.ts";
import {
  finalRowId,
  ladderOf,
  NOT_RUN,
  occurrenceIn,
  problemSchema,
  readPositions,
  runAnswer,
  solve,
  writtenKeys,
  type Problem,
} from "./problem.ts";

/** Every value that a row starts with or is given, in order of size. */
function valuesIn({ rows, stores }: Problem): Option[] {
  const values = new Set([...rows.map(({ value }) => value), ...Object.values(stores)]);
  return [...values].sort((a, b) => a - b).map((value) => ({ id: String(value), label: value }));
}

function valueParts(problem: Problem, schedule: Schedule): Record<"reads" | "final", TablePart> {
  const column = { id: "value", label: say("isolationScenario.value"), pick: "one" } as const;
  const values = valuesIn(problem);
  const written = writtenKeys(schedule);
  return {
    reads: {
      type: "table",
      id: "reads",
      weight: 35,
      label: say("isolationOutcome.reads"),
      rowHead: { label: say("isolationOutcome.read") },
      columns: [{ ...column, options: [...values, { id: NOT_RUN, label: say("isolationOutcome.notRun") }] }],
      rows: readPositions(schedule).map((position) => ({
        id: String(position),
        label: briefly(problem, operationAt(schedule, position)),
        position,
      })),
    },
    final: {
      type: "table",
      id: "final",
      weight: 15,
      label: say("isolationOutcome.final"),
      rowHead: { label: say("isolationScenario.row") },
      columns: [{ ...column, options: values }],
      rows: written.map((key) => ({ id: finalRowId(written, key), label: keyWording(problem, key) })),
    },
  };
}

function threatPart(problem: Problem): ChoicePart {
  const threat = say(`isolationOutcome.a-${problem.threat}`);
  const common = { type: "choice", weight: 20 } as const;
  if (problem.model === "snapshot") {
    return { ...common, id: "occurs", label: say("isolationOutcome.occurs", { threat }), options: YES_NO };
  }
  const label = say("isolationOutcome.weakest", { threat, model: modelName(problem.model) });
  return { ...common, id: "weakest", label, options: levelOptions(ladderOf(problem)) };
}

/** The levels from the weakest up, as far as the first that stops the anomaly. */
function climb(problem: Problem, rules: Rules): Block[] {
  const ladder = ladderOf(problem);
  if (ladder.length === 0) return [];
  const { weakest } = solve(problem, rules);
  const schedule = scheduleOf(problem);
  const lines = ladder.slice(0, ladder.findIndex((level) => level === weakest) + 1).map((level) => {
    const found =
      level === weakest
        ? undefined
        : occurrenceIn(play(problem, { ...settingOf(problem, rules), level }), problem.threat);
    const sentences = found
      ? [say("isolationOutcome.happens"), ...explainOccurred(schedule, found)]
      : [say("isolationOutcome.prevented"), say(`isolationOutcome.by-${preventionOf(problem, level)}`)];
    const text = say("isolationRules.labelled", { label: levelName(level), text: list(sentences, "space") });
    return { text, positions: found?.operations };
  });
  return [
    heading(say("isolationOutcome.ladder", { threat: say(`isolationOutcome.a-${problem.threat}`) })),
    bullets(lines),
  ];
}

function preventionOf({ model, threat }: Problem, level: Problem["level"]) {
  if (model === "locking" || (model === "innodb" && level === "serializable")) return "locks";
  if (level === "serializable") return "dependencies";
  if (threat === "dirty-read") return "committed";
  if (level !== "repeatable-read" || threat === "write-skew") return "versions";
  return threat === "lost-update" ? "failure" : "snapshot";
}

export const isolationOutcome: Kind<Problem> = {
  id: "isolation-outcome",
  version: 1,
  markerVersion: 1,
  topic: "isolation",
  title: say("isolationOutcome.title"),
  summary: say("isolationOutcome.summary"),
  lesson: [
    say("isolationOutcome.lessonIdea"),
    say("isolationOutcome.lessonMechanisms"),
    say("isolationOutcome.lessonMethod"),
  ],
  switches: ["innodbSnapshotIsolation"],
  fixedRules: FIXED_RULES,
  options: SCENARIO_OPTIONS,
  problemSchema,
  misconceptions: wrongSettings<Problem>(
    [
      "every-database-locks-reads",
      "read-committed-repeats-reads",
      "snapshot-reads-see-new-commits",
      "snapshots-are-serializable",
      "innodb-stops-lost-updates",
    ],
    (problem, rules, belief) => {
      const believed = belief(settingOf(problem, rules));
      return believed ? runAnswer(problem, believed) : {};
    },
  ),
  generate,
  adopt,
  solve,

  pose(problem, rules) {
    const schedule = scheduleOf(problem);
    const { reads, final } = valueParts(problem, schedule);
    const { threat } = problem;
    return {
      statement: statementOf(problem, schedule),
      rules: [
        ...scenarioRules(problem, schedule, ladderOf(problem), rules),
        say("isolationRules.labelled", {
          label: nameAnomaly(threat),
          text: say(`isolationOutcome.${threat}`),
        }),
      ].map((text) => ({ text })),
      parts: [sessionsPart(problem, schedule, 30), reads, final, threatPart(problem)],
    };
  },

  mark(problem, rules, given) {
    const claimed = tableIn(given, "sessions");
    if (!claimed) return {};
    const right = runAnswer(problem, settingOf(problem, rules));
    const truth = tableIn(right, "sessions") ?? {};
    const consequent = consequencesOf(problem, claimed, truth);
    const parts = valueParts(problem, scheduleOf(problem));
    const credit = (id: keyof typeof parts) =>
      markTable(parts[id], tableIn(given, id) ?? {}, tableIn(right, id) ?? {}, consequent[id]);
    return { sessions: markSessions(claimed, truth), reads: credit("reads"), final: credit("final") };
  },

  hints(problem, rules) {
    const run = play(problem, settingOf(problem, rules));
    const turn = run.steps.findIndex(({ event }) => event !== "done");
    return [
      { text: say(`isolationOutcome.hint-${problem.model === "locking" ? "locks" : "versions"}`) },
      {
        text: say("isolationOutcome.hintCount", {
          waits: new Set(run.operations.filter(({ waited }) => waited).map(({ op }) => op.tx)).size,
          fails: run.operations.filter(({ outcome }) => outcome === "rejected").length,
        }),
      },
      ...stepLines(problem, run).filter((_, index) =>
        turn < 0 ? run.steps[index]?.position === readPositions(scheduleOf(problem)).at(-1) : index === turn,
      ),
    ];
  },

  explain: (problem, rules) => [
    ...walkthrough(problem, rules),
    ...climb(problem, rules),
    ...tryIt(problem, rules),
  ],

  features(problem, rules) {
    const { operations } = play(problem, settingOf(problem, rules));
    return {
      model: problem.model,
      level: problem.level ?? "",
      threat: problem.threat,
      sql: problem.story !== undefined,
      operations: operations.length,
      waits: operations.some(({ waited }) => waited),
      fails: operations.some(({ outcome }) => outcome === "rejected"),
    };
  },
};
