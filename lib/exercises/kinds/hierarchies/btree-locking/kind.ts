import type { ScheduleKind } from "../../../kind.ts";
import { unchanged } from "../../../stored-problem.ts";
import { SCHEDULE } from "../../../subject.ts";
import { adopt, subjectOf } from "./adoption.ts";
import { explain, hints } from "./explanation.ts";
import { featureNames, features } from "./features.ts";
import { generate, sizes } from "./generate.ts";
import { mark } from "./marking.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { problemSchema, type Problem } from "./problem.ts";
import { pose } from "./sheet.ts";
import { solve } from "./solution.ts";

export const btreeLocking: ScheduleKind<Problem> = {
  id: "btree-locking",
  version: 2,
  upgrades: { 1: unchanged },
  markerVersion: 1,
  topic: "hierarchies",
  subject: SCHEDULE,
  title: say("btreeLocking.title"),
  summary: say("btreeLocking.summary"),
  lesson: [say("btreeLocking.lessonIdea"), say("btreeLocking.lessonSafe"), say("btreeLocking.lessonModes")],
  switches: ["btreeDescent"],
  sizes,
  problemSchema,
  generate,
  adopt,
  subjectOf,
  pose,
  solve,
  mark,
  misconceptions,
  hints,
  explain,
  features,
  featureNames,
};
