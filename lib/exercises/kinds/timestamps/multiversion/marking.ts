import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Answer, Credits } from "../../../parts/part.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { markFollowingThrough } from "../shared/follow-through.ts";
import type { Problem } from "./problem.ts";
import { partsOf } from "./sheet.ts";
import { tabulate } from "./solution.ts";

export function mark(problem: Problem, rules: Rules, given: Answer): Credits {
  const schedule = readSchedule(problem.schedule);
  return markFollowingThrough(partsOf(problem), given, (own) => tabulate(schedule, problem, rules, { own }));
}
