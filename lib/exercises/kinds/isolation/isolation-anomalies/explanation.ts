import { explainAnomaly, nameAnomaly } from "../../../../engine/analysis/explain/anomalies.ts";
import { opAt, operationAt } from "../../../../engine/analysis/explain/wording.ts";
import type { Departure } from "../../../../engine/isolation/as-written.ts";
import { explainVerdict } from "../../../../engine/isolation/explain/steps.ts";
import { textbookForbids } from "../../../../engine/isolation/levels.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Schedule } from "../../../../engine/schedule/operation.ts";
import { item, list, type Message, type Wording } from "../../../../language/message.ts";
import { bullets, heading, paragraph, type Block, type Line } from "../../../blocks.ts";
import { excerpt } from "../../../replay/excerpt.ts";
import { framed } from "../../../replay/run-frames.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { anomaliesIn } from "../shared/anomalies.ts";
import { levelName, modelName, settingName, type Setting } from "../shared/setting.ts";
import { say } from "./messages.ts";
import { asksAnomaliesOnly, namesOf, trialsOf, type Problem } from "./problem.ts";
import { stateUnder } from "./workings/pictures.ts";

const labelled = (label: Wording, sentences: readonly Message[]) =>
  say("isolationRules.labelled", { label, text: list(sentences, "space") });

function explainDeparture(schedule: Schedule, setting: Setting, departure: Departure): Message[] {
  const { position, verdict, misread } = departure;
  const op = operationAt(schedule, position);
  const values = { step: position + 1, op: opAt(schedule, position) };
  const why = explainVerdict(setting)(verdict, { event: "done", tx: op.tx, op, position });
  if (misread?.written === undefined) {
    return [say("isolationAnomalies.departs", { ...values, how: verdict.kind.replace("-", "") }), ...why];
  }
  return [say("isolationAnomalies.misses", { ...values, write: opAt(schedule, misread.written) }), ...why];
}

function levelLines(problem: Problem, rules: Rules): Line[] {
  const schedule = readSchedule(problem.schedule);
  if (problem.model === "textbook") {
    const found = namesOf(anomaliesIn(schedule, rules, problem.anomalies));
    return problem.levels.map((level) => {
      const forbidden = textbookForbids(level, found, rules).map(nameAnomaly);
      const verdict = say("isolationAnomalies.forbids", {
        count: forbidden.length,
        names: list(forbidden, "comma"),
      });
      return { text: labelled(levelName(level), [verdict]) };
    });
  }
  return trialsOf(problem, rules).map(({ setting, departure }) => {
    const label = setting.level ? levelName(setting.level) : settingName(setting);
    if (!departure) return { text: labelled(label, [say("isolationAnomalies.possible")]) };
    return {
      text: labelled(label, explainDeparture(schedule, setting, departure)),
      positions: [departure.position],
    };
  });
}

export function hints(problem: Problem, rules: Rules): Line[] {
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
}

export function explain(problem: Problem, rules: Rules): Block[] {
  const schedule = readSchedule(problem.schedule);
  const lines = anomaliesIn(schedule, rules, problem.anomalies).map((anomaly) => ({
    text: labelled(nameAnomaly(anomaly.name), explainAnomaly(schedule, anomaly)),
    positions: anomaly.operations,
    frame: {
      pictures: [excerpt(schedule, anomaly.operations, say("isolationAnomalies.itsSteps"))],
      settles: [{ part: "anomalies", at: anomaly.name }],
    },
  }));
  const anomalies = [
    heading(say("isolationAnomalies.anomaliesHeading")),
    ...(lines.length > 0 ? [bullets(lines)] : []),
    framed(paragraph(say("isolationAnomalies.noOthers", { count: lines.length })), {
      pictures: [],
      settles: [{ part: "anomalies" }],
    }),
  ];
  if (asksAnomaliesOnly(problem)) return anomalies;
  const states = trialsOf(problem, rules).map(({ setting, departure }) =>
    stateUnder(schedule, setting, departure?.position),
  );
  return [
    ...anomalies,
    heading(say("isolationAnomalies.levelsHeading", { model: modelName(problem.model) })),
    bullets(
      levelLines(problem, rules).map((line, index) => {
        const level = problem.levels[index];
        return framed(line, {
          pictures: states[index],
          settles: [
            { part: "levels", at: level },
            ...(level === problem.focus ? [{ part: "departure" }] : []),
          ],
        });
      }),
    ),
  ];
}
