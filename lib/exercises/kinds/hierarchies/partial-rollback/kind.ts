import type { ScheduleKind } from "../../../kind.ts";
import { SCHEDULE } from "../../../subject.ts";
import { explain, hints } from "./explanation.ts";
import { featureNames, features } from "./features.ts";
import { adopt, generate } from "./generate.ts";
import { mark } from "./marking.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { problemSchema, type Problem } from "./problem.ts";
import { pose } from "./sheet.ts";
import { solve } from "./solution.ts";

export const partialRollback: ScheduleKind<Problem> = {
  id: "partial-rollback",
  version: 1,
  markerVersion: 1,
  topic: "hierarchies",
  subject: SCHEDULE,
  title: say("partialRollback.title"),
  summary: say("partialRollback.summary"),
  lesson: [
    say("partialRollback.lessonIdea"),
    say("partialRollback.lessonClash"),
    say("partialRollback.lessonUndo"),
    say("partialRollback.lessonLimit"),
  ],
  switches: [],
  fixedRules: { timestampOrder: "start", deadlock: "detect", restart: false },
  problemSchema,
  generate,
  adopt,
  pose,
  solve,
  mark,
  misconceptions,
  hints,
  explain,
  features,
  featureNames,
};
