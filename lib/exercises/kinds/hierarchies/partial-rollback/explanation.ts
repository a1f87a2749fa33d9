import { explainContest, explainMonitor } from "../../../../engine/nested/explain/monitor.ts";
import { explainStep } from "../../../../engine/protocols/explain/step.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { isWrite } from "../../../../engine/schedule/operation.ts";
import { item, list, op, tx, txs } from "../../../../language/message.ts";
import { bullets, heading, paragraph, type Block, type Line } from "../../../blocks.ts";
import { say } from "./messages.ts";
import { othersIn, sceneOf, type Problem, type Scene } from "./problem.ts";
import { abortSteps, clashesIn, savepointFor, setbacksIn } from "./solution.ts";
import type { Clash } from "./workings/clashes.ts";

function clashLine(scene: Scene, { write, contest }: Clash): Line {
  const { reader, loser } = contest;
  const reads = scene.accesses.filter(
    ({ op: read }) => !isWrite(read) && read.tx === reader.tx && read.item === write.item,
  );
  return {
    text: say("partialRollback.clash", {
      write: op(write),
      reader: tx(reader.tx),
      item: item(write.item),
      why: explainContest(contest),
      loser,
      savepoint: savepointFor(scene, write, contest[loser].tx) ?? 0,
    }),
    positions: reads.map(({ position }) => position),
  };
}

export function hints(problem: Problem, rules: Rules): Line[] {
  const scene = sceneOf(problem);
  const victim = tx(scene.victim);
  return [
    { text: say("partialRollback.hintStanding") },
    ...clashesIn(scene, rules)
      .slice(0, 1)
      .map((clash) => clashLine(scene, clash)),
    {
      text: say("partialRollback.hintReaders", { victim }),
      positions: scene.writes.filter((write) => write.op.tx === scene.victim).map(({ position }) => position),
    },
    { text: say("partialRollback.hintCount", { victim, count: setbacksIn(scene, rules).size }) },
  ];
}

export function explain(problem: Problem, rules: Rules): Block[] {
  const scene = sceneOf(problem);
  const setbacks = setbacksIn(scene, rules);
  const untouched = othersIn(scene).filter((id) => !setbacks.has(id));
  return [
    heading(say("partialRollback.clashesHeading")),
    bullets(clashesIn(scene, rules).map((clash) => clashLine(scene, clash))),
    heading(say("partialRollback.abortHeading", { victim: tx(scene.victim) })),
    bullets(
      abortSteps(scene, rules).map((step) => ({
        text: list(explainStep(step, explainMonitor), "space"),
        positions: [
          ...(step.event === "rewound" && step.position !== undefined ? [step.position] : []),
          ...(step.cleanup?.kind === "taken-back"
            ? step.cleanup.reversals.map(({ position }) => position)
            : []),
        ],
      })),
    ),
    ...(untouched.length > 0
      ? [paragraph(say("partialRollback.untouchedOnes", { txs: txs(untouched), count: untouched.length }))]
      : []),
  ];
}
