import { list } from "../../../../language/message.ts";
import type { ScheduleKind } from "../../../kind.ts";
import { SCHEDULE } from "../../../subject.ts";
import { explain, hints } from "./explanation.ts";
import { featureNames, features } from "./features.ts";
import { generate } from "./generate.ts";
import { mark } from "./marking.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { problemSchema, type Problem } from "./problem.ts";
import { pose } from "./sheet.ts";
import { solve } from "./solution.ts";
import { GOAL_IDS, goalOf, stateClaim } from "./workings/goals.ts";

export const construct: ScheduleKind<Problem> = {
  id: "construct",
  version: 1,
  markerVersion: 1,
  topic: "schedules",
  subject: SCHEDULE,
  title: say("construct.title"),
  summary: say("construct.summary"),
  lesson: [say("construct.lessonIdea"), say("construct.lessonMethod")],
  switches: ["lockPlacement", "downgrade"],
  options: [
    {
      id: "goal",
      label: say("construct.goal"),
      values: GOAL_IDS.map((id) => ({ id, label: list(goalOf(id).claims.map(stateClaim), "space") })),
    },
  ],
  problemSchema,
  generate,
  pose,
  solve,
  mark,
  misconceptions,
  hints,
  explain,
  features,
  featureNames,
};
