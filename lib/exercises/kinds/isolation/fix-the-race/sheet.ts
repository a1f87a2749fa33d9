import type { Rules } from "../../../../engine/rules/rules.ts";
import { code } from "../../../../engine/sql/explain/wording.ts";
import { tx } from "../../../../language/message.ts";
import { paragraph } from "../../../blocks.ts";
import type { Sheet } from "../../../kind.ts";
import type { Part } from "../../../parts/part.ts";
import { scriptRules } from "../shared/scripts/rules.ts";
import { sessionsBlock, startingTables } from "../shared/scripts/showing.ts";
import { settingName } from "../shared/setting.ts";
import { say } from "./messages.ts";
import { RACE_LEVELS, WAY, type Problem } from "./problem.ts";
import { changeable } from "./workings/answers.ts";
import { raceOf, type Race, type Step } from "./workings/race.ts";
import { COSTS } from "./workings/ways.ts";

/** What any mend that works earns. The rest of its part goes by how near it is to the cheapest. */
export const FOR_WORKING = 0.5;

export const nameStep = ({ session, position }: Step) =>
  say("fixTheRace.step", { tx: tx(session), step: position + 1 });

function partsOf(race: Race): Part[] {
  return [
    {
      type: "order",
      id: "break",
      shape: "all",
      weight: 55,
      label: say("fixTheRace.break"),
      help: say("fixTheRace.breakHelp"),
      options: race.statements.map((step) => ({
        id: step.id,
        label: nameStep(step),
        position: step.position,
      })),
    },
    {
      type: "table",
      id: "mend",
      weight: 45,
      severalRight: true,
      label: say("fixTheRace.mend"),
      help: say("fixTheRace.mendHelp", {
        atomic: COSTS.atomic,
        lock: COSTS.lock,
        committed: COSTS["read-committed"],
        repeatable: COSTS["repeatable-read"],
        serializable: COSTS.serializable,
      }),
      rowHead: { label: say("isolationScripts.statement") },
      columns: [{ id: WAY, label: say("fixTheRace.way"), pick: "one", options: [] }],
      rows: changeable(race).map((step) => ({
        id: step.id,
        label: say("fixTheRace.stepOf", {
          step: nameStep(step),
          verb: step.ways[0].line?.statement.kind.toUpperCase() ?? "BEGIN",
        }),
        position: step.position,
        options: {
          [WAY]: step.ways.map(({ id, sql }) => ({ id, label: sql ? code(sql) : say("fixTheRace.asItIs") })),
        },
      })),
    },
  ];
}

export function pose(problem: Problem, rules: Rules): Sheet {
  const race = raceOf(problem, rules);
  const { model, level, story } = problem;
  const levels = [...new Set([level, ...RACE_LEVELS])];
  return {
    statement: [
      paragraph(say(`fixTheRace.story-${story ?? "own"}`, { count: race.sessions.length })),
      paragraph(
        say("fixTheRace.setting", { setting: settingName(problem), invariant: code(race.invariant) }),
      ),
      ...startingTables(race.script),
      { ...sessionsBlock(race.linesUnder({})), label: say("fixTheRace.programs") },
    ],
    rules: [
      { text: say("fixTheRace.markingRule", { share: FOR_WORKING }) },
      ...scriptRules(model, levels, rules),
    ],
    parts: partsOf(race),
  };
}
