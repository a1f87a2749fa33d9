import { GROUNDS, settleContest } from "../../../../engine/nested/contest.ts";
import { misconceptionsFrom } from "../../../misconceptions.ts";
import type { Answer } from "../../../parts/part.ts";
import { say } from "./messages.ts";
import { sceneOf, spread, spreadOnce, type Problem, type Scene, type Setbacks } from "./problem.ts";
import { abortAnswer, clashesTable } from "./solution.ts";
import { clashOf } from "./workings/clashes.ts";

const settledBy =
  (loserOf: Parameters<typeof clashesTable>[2]) =>
  (scene: Scene): Answer => ({
    clashes: clashesTable(
      scene,
      scene.clashes.flatMap((write) => clashOf(scene, scene, write) ?? []),
      loserOf,
    ),
  });

const spreadAs = (scene: Scene, adjust: (setbacks: Setbacks) => Setbacks) =>
  abortAnswer(scene, spread(scene, scene.victim, adjust));

const WRONG_RULES = {
  "reader-always-gives-way": settledBy(() => "reader"),
  "age-before-writes": settledBy(
    ({ reader, writer }) =>
      settleContest(
        reader,
        writer,
        GROUNDS.filter((ground) => ground !== "writes"),
      ).loser,
  ),
  "rolls-back-to-start": (scene: Scene) =>
    spreadAs(scene, (setbacks) => new Map([...setbacks.keys()].map((tx) => [tx, 1]))),
  "committed-reader-is-safe": (scene: Scene) =>
    spreadAs(scene, (setbacks) => new Map([...setbacks].filter(([tx]) => !scene.committed.includes(tx)))),
  "rollback-does-not-spread": (scene: Scene) =>
    abortAnswer(scene, spreadOnce(scene, scene.victim, new Map())),
};

export const misconceptions = misconceptionsFrom(
  WRONG_RULES,
  (key) => say(`partialRollback.${key}`),
  (wrongRule, problem: Problem) => wrongRule(sceneOf(problem)),
);
