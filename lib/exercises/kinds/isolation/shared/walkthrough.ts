import { explainOutcome } from "../../../../engine/isolation/explain/outcome.ts";
import { explainVerdict } from "../../../../engine/isolation/explain/steps.ts";
import type { IsolationRun } from "../../../../engine/isolation/run.ts";
import { explainStep } from "../../../../engine/protocols/explain/step.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { item, list, op } from "../../../../language/message.ts";
import { bullets, heading, paragraph, type Block, type Line } from "../../../blocks.ts";
import { framed } from "../../../replay/run-frames.ts";
import { framesOf } from "./frames.ts";
import { say } from "./messages/index.ts";
import { finalRows, play, scheduleOf, seenAt, settingOf, valueOf, type Scenario } from "./scenario.ts";
import { settingName, type Setting } from "./setting.ts";
import { scriptFor } from "./sql.ts";

/** A line for each thing that happens, in the order in which it does. */
export function stepLines(scenario: Scenario, run: IsolationRun): Line[] {
  return run.steps.map((step) => {
    const { op: operation, position } = step;
    const [seen] =
      step.reason?.kind === "read" && operation?.kind === "read" ? (seenAt(run, position ?? -1) ?? []) : [];
    const text = list(
      [
        ...explainStep(step, explainVerdict(scenario)),
        ...(seen ? [say("isolationScenario.returns", { value: valueOf(scenario, seen) })] : []),
      ],
      "space",
    );
    if (!operation || position === undefined) return { text };
    const label = say("isolationRules.step", { step: position + 1, op: op(operation) });
    return { text: say("isolationRules.labelled", { label, text }), positions: [position] };
  });
}

/** The model's own server. The textbook models have none, so they are set beside PostgreSQL at the nearest level. */
function serverSetting({ model, level }: Scenario, rules: Rules): Setting {
  const nearest = level === "cursor-stability" ? "read-committed" : (level ?? "repeatable-read");
  return { model: model === "innodb" ? model : "postgresql", level: nearest, rules };
}

export function tryIt(scenario: Scenario, rules: Rules): Block[] {
  const setting = serverSetting(scenario, rules);
  const run = play(scenario, setting);
  if (!run.certain) return [];
  return [
    heading(say("isolationScenario.tryIt")),
    ...(setting.model === scenario.model
      ? []
      : [paragraph(say("isolationScenario.otherServer", { setting: settingName(setting) }))]),
    paragraph(say("isolationScenario.howToTry")),
    {
      type: "code",
      label: say("isolationScenario.script", {
        server: setting.model === "innodb" ? "MariaDB" : "PostgreSQL",
      }),
      code: scriptFor(scenario, setting, run),
    },
  ];
}

/** The run step by step, the table at the end, and what went wrong on the way. */
export function walkthrough(scenario: Scenario, rules: Rules): Block[] {
  const schedule = scheduleOf(scenario);
  const run = play(scenario, settingOf(scenario, rules), schedule);
  const frames = framesOf(scenario, rules);
  const rows = finalRows(run).map((version) =>
    say("isolationScenario.holds", { key: item(version.item), value: valueOf(scenario, version) }),
  );
  return [
    heading(say("isolationScenario.stepByStep")),
    ...(scenario.story ? [paragraph(say("isolationScenario.shorthand"))] : []),
    bullets(stepLines(scenario, run).map((line, index) => ({ ...line, frame: frames[index] }))),
    framed(paragraph(say("isolationScenario.atEnd", { count: rows.length, rows: list(rows) })), {
      settles: ["sessions", "final", "occurs", "phantom"].map((part) => ({ part })),
    }),
    ...explainOutcome(schedule, run).map((sentences) => paragraph(list(sentences, "space"))),
  ];
}
