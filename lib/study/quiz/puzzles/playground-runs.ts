import type { NarratedStep } from "../../../engine/protocols/explain/narration.ts";
import { nameMethod } from "../../../engine/recovery/explain/wording.ts";
import { LOG_GROUPS, LOG_SWITCHES } from "../../../engine/recovery/switches.ts";
import { describeSwitchValue, nameSwitch } from "../../../engine/rules/explain.ts";
import type { PresetName } from "../../../engine/rules/rules.ts";
import type { Schedule } from "../../../engine/schedule/operation.ts";
import type { Replay } from "../../../exercises/replay/replay.ts";
import { say } from "../../../language/catalogue.ts";
import { list, type Wording } from "../../../language/message.ts";
import { found, Refusal } from "../../../platform/refusal.ts";
import { experimentIn, setupsIn, type Performed } from "../../playground/experiment.ts";
import { replayLog } from "../../playground/logs.ts";
import { SETTINGS } from "../../playground/protocols.ts";
import { nameOfRun, replayOfNarration, replayOfRun } from "../../playground/report.ts";
import { runScript, sidesIn } from "../../playground/sql.ts";
import type { PausedRun } from "../content.ts";

/** A run as any page of the playground shows it. */
export interface Run {
  readonly title: Wording;
  readonly preset: PresetName;
  /** What it was run under. */
  readonly settings: readonly Wording[];
  readonly replay: Replay;
  /** One for each step of the replay. A recovery has none. */
  readonly events?: readonly NarratedStep[];
  readonly isAries?: boolean;
  readonly ofSchedule?: { readonly schedule: Schedule; readonly performed: Performed };
}

const setting = (name: Wording, value: Wording) => list([name, ": ", value], "none");

function scheduleRun({ query, side }: PausedRun): Run {
  const { schedule, runs } = experimentIn(query);
  const performed = found(runs[side]);
  if ("problem" in performed) throw new Refusal("invalid", performed.problem);
  const setup = found(setupsIn(query)[side]);
  const { switches, fields } = SETTINGS[performed.protocol];
  // The title names the model and the level.
  const given = [...fields, "items" as const].filter((name) => name !== "model" && name !== "level");
  return {
    title: nameOfRun(performed),
    preset: performed.preset,
    settings: [
      ...given.flatMap((name) =>
        setup[name] ? [setting(say(`playgroundFields.${name}`), setup[name])] : [],
      ),
      ...switches.map((name) => setting(nameSwitch(name), describeSwitchValue(name, performed.rules[name]))),
    ],
    replay: replayOfRun(schedule, performed),
    events: performed.narration.steps,
    ofSchedule: { schedule, performed },
  };
}

function sqlRun({ query, side }: PausedRun): Run {
  const { database, level } = found(sidesIn(query)[side]);
  const { title, sessions, narration } = runScript(query.script ?? "", database, level);
  const replay = replayOfNarration(sessions, narration);
  return { title, preset: "standard", settings: [], replay, events: narration.steps };
}

function logRun({ query }: PausedRun): Run {
  const { log, preset, rules, replay } = replayLog(query);
  const isAries = log.method === "aries";
  const names = Object.keys(LOG_GROUPS[isAries ? 1 : 0].values) as (keyof typeof rules)[];
  const settings = names.map((name) =>
    setting(LOG_SWITCHES.nameSwitch(name), LOG_SWITCHES.describeValue(name, rules[name])),
  );
  return { title: nameMethod(log.method), preset, settings, replay, isAries };
}

export const perform = (paused: PausedRun): Run =>
  ({ schedule: scheduleRun, sql: sqlRun, log: logRun })[paused.of](paused);
