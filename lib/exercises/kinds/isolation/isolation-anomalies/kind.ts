import { defineAnomaly, nameAnomaly } from "../../../../engine/analysis/explain/anomalies.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { initialItems, type Schedule } from "../../../../engine/schedule/operation.ts";
import { item, list, op, type Message } from "../../../../language/message.ts";
import { listIn } from "../../../answer.ts";
import { paragraph, scheduleBlock } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import type { Answer, Credit, Part } from "../../../parts/part.ts";
import { remembered } from "../../../remembered.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { levelName, levelOptions, modelName, modelOption, settingName } from "../shared/setting.ts";
import { statedRules } from "../shared/stated-rules.ts";
import { explain, levelLines } from "./explain.ts";
import { adopt, generate } from "./generate.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import {
  anomaliesIn,
  JUDGES,
  mechanismAnswer,
  namesOf,
  NO_DEPARTURE,
  problemSchema,
  textbookLevels,
  type Problem,
} from "./problem.ts";

/** The levels form a ladder, so nearly every guess is mostly right. Only being one rung out earns a part. */
const ONE_LEVEL_OUT = 0.25;

function modelRules({ model, levels }: Problem, rules: Rules, rows?: readonly string[]): Message[] {
  if (model !== "textbook") {
    return [say("isolationAnomalies.asWrittenRule"), ...statedRules({ model, levels, rules, rows })];
  }
  const upTo = rules.lostUpdateUpTo;
  return [
    say("isolationAnomalies.textbookRule"),
    upTo === "none"
      ? say("isolationAnomalies.noLostUpdateRule")
      : say("isolationAnomalies.lostUpdateRule", { level: levelName(upTo) }),
  ];
}

function partsOf({ model, anomalies, levels, focus }: Problem, schedule: Schedule): Part[] {
  const parts: Part[] = [
    {
      type: "set",
      id: "anomalies",
      weight: 45,
      label: say("isolationAnomalies.anomalies"),
      options: anomalies.map((id) => ({ id, label: nameAnomaly(id) })),
    },
  ];
  if (levels.length > 0) {
    const label = say("isolationAnomalies.levels", { model: modelName(model) });
    parts.push({ type: "set", id: "levels", weight: 30, label, options: levelOptions(levels) });
  }
  if (model !== "textbook") {
    const steps = schedule.map((operation, position) => ({
      id: String(position),
      label: say("isolationRules.step", { step: position + 1, op: op(operation) }),
    }));
    parts.push({
      type: "choice",
      id: "departure",
      weight: 25,
      label: say("isolationAnomalies.departure", { setting: settingName({ model, level: focus }) }),
      options: [...steps.slice(1), { id: NO_DEPARTURE, label: say("isolationAnomalies.noDeparture") }],
    });
  }
  return parts;
}

const solve = remembered((problem: Problem, rules: Rules): Answer => {
  const anomalies = namesOf(anomaliesIn(readSchedule(problem.schedule), rules, problem.anomalies));
  return problem.model === "textbook"
    ? { anomalies, levels: textbookLevels(problem, anomalies, rules) }
    : { anomalies, ...mechanismAnswer(problem, rules) };
});

function creditForLevels(problem: Problem, rules: Rules, given: Answer): Credit | undefined {
  const ticked = listIn(given, "levels");
  if (!ticked) return undefined;
  const against = (levels: readonly string[] = []) =>
    problem.levels.filter((level) => ticked.includes(level) !== levels.includes(level));
  const slips = against(listIn(solve(problem, rules), "levels"));
  if (slips.length === 0) return { score: 1 };
  // Ticking no anomaly and every level takes no work, so it has nothing to follow from.
  const named = listIn(given, "anomalies") ?? [];
  const couldFollow =
    problem.model === "textbook" && named.length > 0 && named.length < problem.anomalies.length;
  if (couldFollow && against(textbookLevels(problem, named, rules)).length === 0) {
    return { score: 1, followed: slips, notes: [say("isolationAnomalies.levelsFollow")] };
  }
  return { score: slips.length === 1 ? ONE_LEVEL_OUT : 0, slips };
}

export const isolationAnomalies: Kind<Problem> = {
  id: "isolation-anomalies",
  version: 1,
  markerVersion: 1,
  topic: "isolation",
  title: say("isolationAnomalies.title"),
  summary: say("isolationAnomalies.summary"),
  lesson: [
    say("isolationAnomalies.lessonIdea"),
    say("isolationAnomalies.lessonPatterns"),
    say("isolationAnomalies.lessonLevels"),
  ],
  switches: ["anomalyReading", "phantomGuard", "innodbSnapshotIsolation", "lostUpdateUpTo"],
  options: [modelOption(JUDGES)],
  problemSchema,
  misconceptions,
  generate,
  adopt,
  solve,
  explain,

  pose(problem, rules) {
    const schedule = readSchedule(problem.schedule);
    const ranged = schedule.some(({ kind }) => kind === "range" || kind === "insert" || kind === "delete");
    const rows = ranged ? [...initialItems(schedule)].sort() : undefined;
    const definitions = problem.anomalies.map((name) =>
      say("isolationRules.labelled", { label: nameAnomaly(name), text: defineAnomaly(name, rules) }),
    );
    return {
      statement: [
        paragraph(say("isolationAnomalies.statement", { model: modelName(problem.model) })),
        ...(rows
          ? [
              paragraph(say("isolationRules.rangeNotation")),
              paragraph(say("isolationAnomalies.rows", { count: rows.length, rows: list(rows.map(item)) })),
            ]
          : []),
        scheduleBlock(schedule),
      ],
      rules: [
        say("isolationAnomalies.readRule"),
        ...definitions,
        ...(rows ? [say("isolationAnomalies.rangeRule")] : []),
        ...modelRules(problem, rules, rows),
      ].map((text) => ({ text })),
      parts: partsOf(problem, schedule),
    };
  },

  mark: (problem, rules, given) => ({ levels: creditForLevels(problem, rules, given) }),

  hints(problem, rules) {
    const found = anomaliesIn(readSchedule(problem.schedule), rules, problem.anomalies);
    return [
      { text: say("isolationAnomalies.hintItems") },
      { text: say("isolationAnomalies.hintCount", { count: found.length }) },
      ...found.slice(0, 1).map(({ items, operations }) => ({
        text: say("isolationAnomalies.hintWhere", { items: list(items.map(item)) }),
        positions: operations,
      })),
      ...(problem.levels.length > 0 ? levelLines(problem, rules).slice(1, 2) : []),
    ];
  },

  features(problem, rules) {
    const solution = solve(problem, rules);
    return {
      model: problem.model,
      operations: readSchedule(problem.schedule).length,
      anomalies: listIn(solution, "anomalies")?.length ?? 0,
      levels: listIn(solution, "levels")?.length ?? 0,
    };
  },
};
