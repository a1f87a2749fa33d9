import { PROPERTIES } from "../../../../engine/analysis/analyze.ts";
import { list } from "../../../../language/message.ts";
import type { ScheduleKind } from "../../../kind.ts";
import { YES_NO } from "../../../parts/options.ts";
import { SCHEDULE } from "../../../subject.ts";
import { adopt, subjectOf, warnings } from "./adoption.ts";
import { explain, hints } from "./explanation.ts";
import { featureNames, features } from "./features.ts";
import { generate } from "./generate.ts";
import { mark } from "./marking.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { problemSchema, type Problem } from "./problem.ts";
import { pose } from "./sheet.ts";
import { solve } from "./solution.ts";
import { TASKS } from "./workings/aims.ts";
import { GOAL_IDS, goalOf, stateClaim } from "./workings/goals.ts";

export const construct: ScheduleKind<Problem> = {
  id: "construct",
  version: 1,
  markerVersion: 2,
  topic: "schedules",
  subject: SCHEDULE,
  title: say("construct.title"),
  summary: say("construct.summary"),
  lesson: [say("construct.lessonIdea"), say("construct.lessonMethod"), say("construct.lessonRepair")],
  switches: ["lockPlacement", "downgrade", "abortedInGraph"],
  options: [
    {
      id: "goal",
      label: say("construct.goal"),
      values: GOAL_IDS.map((id) => ({ id, label: list(goalOf(id).claims.map(stateClaim), "space") })),
    },
    {
      id: "task",
      label: say("construct.task"),
      values: TASKS.map((id) => ({ id, label: say(`construct.${id}`) })),
    },
    ...PROPERTIES.map((id) => ({
      id,
      label: say("construct.mustBe", { property: say(`construct.${id}`) }),
      values: YES_NO,
      under: say("construct.ownGoal"),
    })),
  ],
  problemSchema,
  generate,
  adopt,
  subjectOf,
  warnings,
  pose,
  solve,
  mark,
  misconceptions,
  hints,
  explain,
  features,
  featureNames,
};
