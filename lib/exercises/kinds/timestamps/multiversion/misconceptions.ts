import {
  MULTIVERSION_DECISIONS,
  type MultiversionDecisions,
} from "../../../../engine/protocols/multiversion.ts";
import { misconceptionsFrom } from "../../../misconceptions.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { tabulate } from "./solution.ts";

const WRONG_RULES = {
  "reads-newest-version": {
    choose: (ts, versions, access) =>
      access === "read" ? versions.length - 1 : MULTIVERSION_DECISIONS.choose(ts, versions, access),
  },
  "read-stamp-without-maximum": { readTsAfterRead: (ts) => ts },
  "write-checked-against-every-version": {
    judgeWrite: (ts, _taken, versions) =>
      versions.some(({ readTs }) => ts < readTs) ? "read-by-younger" : "allowed",
  },
  "versions-never-reject": { judgeWrite: () => "allowed" },
  "every-old-version-collected": {
    countCollectable: (versions) => MULTIVERSION_DECISIONS.countCollectable(versions, Infinity),
  },
} satisfies Record<string, Partial<MultiversionDecisions>>;

export const misconceptions = misconceptionsFrom(
  WRONG_RULES,
  (key) => say(`multiversion.${key}`),
  (decisions, problem: Problem, rules) =>
    tabulate(readSchedule(problem.schedule), problem, rules, { decisions }),
);
