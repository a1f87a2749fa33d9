import type { ScheduleKind } from "../../../kind.ts";
import { SCHEDULE } from "../../../subject.ts";
import { explain, hints } from "./explanation.ts";
import { featureNames, features } from "./features.ts";
import { adopt, generate } from "./generate.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { problemSchema, type Problem } from "./problem.ts";
import { pose } from "./sheet.ts";
import { solve } from "./solution.ts";

export const compareProtocols: ScheduleKind<Problem> = {
  id: "compare-protocols",
  version: 1,
  markerVersion: 1,
  topic: "timestamps",
  subject: SCHEDULE,
  title: say("compareProtocols.title"),
  summary: say("compareProtocols.summary"),
  lesson: [
    say("compareProtocols.lessonIdea"),
    say("compareProtocols.lessonDifferences"),
    say("compareProtocols.lessonMethod"),
  ],
  switches: ["timestampOrder", "lateVersion"],
  fixedRules: {
    restart: false,
    deadlock: "none",
    acquire: "on-use",
    thomas: false,
    uncommitted: "allow",
    validation: "overlap",
  },
  problemSchema,
  generate,
  adopt,
  pose,
  solve,
  misconceptions,
  hints,
  explain,
  features,
  featureNames,
};
