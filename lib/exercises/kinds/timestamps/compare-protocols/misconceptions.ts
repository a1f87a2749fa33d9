import { historyOf } from "../../../../engine/analysis/history.ts";
import { precedenceOf } from "../../../../engine/analysis/precedence.ts";
import type { Misconception } from "../../../kind.ts";
import {
  CONTENDER_NAMES,
  CONTENDERS,
  lockingContender,
  type Contender,
  type ContenderName,
} from "./contenders.ts";
import { say } from "./messages.ts";
import { tabulate, type Problem } from "./problem.ts";

const admittingSerializable =
  (right: Contender): Contender =>
  (schedule, rules) =>
    precedenceOf(historyOf(schedule), rules).cycle ? right(schedule, rules) : undefined;

const nothingShared = { compatible: () => false };

const WRONG_RULES = {
  "serializable-means-admitted": Object.fromEntries(
    CONTENDER_NAMES.map((name) => [name, admittingSerializable(CONTENDERS[name])]),
  ),
  "readers-block-readers": {
    "rigorous-2pl": lockingContender("end", nothingShared),
    "basic-2pl": lockingContender("early", nothingShared),
  },
  "basic-locks-held-to-commit": { "basic-2pl": CONTENDERS["rigorous-2pl"] },
  "thomas-forgotten": { thomas: CONTENDERS.timestamp },
  "versions-never-reject": { multiversion: () => undefined },
} satisfies Record<string, Partial<Record<ContenderName, Contender>>>;

const KEYS = {
  "serializable-means-admitted": "compareProtocols.serializable-means-admitted",
  "readers-block-readers": "compareProtocols.readers-block-readers",
  "basic-locks-held-to-commit": "compareProtocols.basic-locks-held-to-commit",
  "thomas-forgotten": "timestamps.thomas-forgotten",
  "versions-never-reject": "multiversion.versions-never-reject",
} as const;

export const misconceptions = (Object.keys(WRONG_RULES) as (keyof typeof WRONG_RULES)[]).map(
  (id): Misconception<Problem> => ({
    id,
    name: say(KEYS[id]),
    correction: say(`${KEYS[id]}-correction`),
    answer: (problem, rules) => tabulate(problem, rules, WRONG_RULES[id]),
  }),
);
