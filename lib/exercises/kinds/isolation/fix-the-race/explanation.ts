import type { Rules } from "../../../../engine/rules/rules.ts";
import { code } from "../../../../engine/sql/explain/wording.ts";
import { list, type Wording } from "../../../../language/message.ts";
import { bullets, heading, paragraph, type Block, type Line } from "../../../blocks.ts";
import type { Refutation } from "../../../kind.ts";
import type { Answer } from "../../../parts/part.ts";
import { framed } from "../../../replay/run-frames.ts";
import { onRealServer } from "../shared/scripts/server-script.ts";
import { runLines, sessionsBlock, shownText } from "../shared/scripts/showing.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { nameStep } from "./sheet.ts";
import { mendIn, turnsIn } from "./workings/answers.ts";
import { raceOf, type Mend, type Race, type Turns } from "./workings/race.ts";

function played(race: Race, mend: Mend, turns: Turns) {
  const run = race.run(mend, turns, true);
  const steps = race.stepsIn(turns);
  const verdict = say("fixTheRace.atEnd", {
    invariant: code(race.invariant),
    holds: String(race.holdsOn(run.tables)),
  });
  return {
    run,
    lines: runLines(run, (position) => steps[position]?.position ?? 0),
    verdict: paragraph(verdict),
  };
}

function changesIn(race: Race, mend: Mend): Line[] {
  const lines = race.linesUnder(mend);
  return race.steps.flatMap((step) => {
    const { cost } = race.wayAt(step, mend);
    const line = lines[step.position];
    if (cost === 0 || !line) return [];
    const text = say("fixTheRace.becomes", { step: nameStep(step), sql: code(shownText(line)), cost });
    return [{ text }];
  });
}

export function hints(problem: Problem, rules: Rules): Line[] {
  const race = raceOf(problem, rules);
  const opening = race.stepsIn(problem.breaks).slice(0, -race.sessions.length);
  return [
    { text: say("fixTheRace.hintBreak") },
    { text: say("fixTheRace.hintMend", { cost: race.costOf(problem.mend) }) },
    {
      text: say("fixTheRace.hintOpening", {
        steps: list(
          opening.map(({ position }) => position + 1),
          "comma",
        ),
      }),
    },
  ];
}

export function explain(problem: Problem, rules: Rules): Block[] {
  const race = raceOf(problem, rules);
  const broken = played(race, {}, problem.breaks);
  const mended = played(race, problem.mend, problem.breaks);
  // A line with a position would settle the mend's row there, long before the mend is reached.
  const unlit = (lines: readonly Line[]) => lines.map(({ text, frame }) => ({ text, frame }));
  const conclusion = say("fixTheRace.everyOrder", { count: race.orders, cost: race.costOf(problem.mend) });
  return [
    heading(say("fixTheRace.breaking")),
    bullets(unlit(broken.lines)),
    framed(broken.verdict, { settles: [{ part: "break" }] }),
    heading(say("fixTheRace.mending")),
    bullets(changesIn(race, problem.mend)),
    framed(paragraph(conclusion), { settles: [{ part: "mend" }] }),
    heading(say("fixTheRace.sameOrder")),
    bullets(unlit(mended.lines)),
    mended.verdict,
    ...onRealServer(broken.run, rules),
  ];
}

export function refute(problem: Problem, rules: Rules, given: Answer): Record<string, Refutation> {
  const race = raceOf(problem, rules);
  const shown = (title: Wording, mend: Mend, turns: Turns) => {
    const { run, lines, verdict } = played(race, mend, turns);
    return {
      title,
      schedule: sessionsBlock(race.linesUnder(mend)),
      lines: [...lines, { text: verdict.text }],
      appendix: onRealServer(run, rules),
    };
  };
  const turns = turnsIn(race, given);
  const isHarmless = typeof turns === "object" && !race.failsIn(turns);
  const mend = mendIn(given);
  const verdict = mend && race.judge(mend);
  return {
    ...(isHarmless && { break: shown(say("fixTheRace.yourOrder"), {}, turns) }),
    ...(verdict &&
      verdict.kind !== "holds" && { mend: shown(say("fixTheRace.counterexample"), mend, verdict.turns) }),
  };
}
