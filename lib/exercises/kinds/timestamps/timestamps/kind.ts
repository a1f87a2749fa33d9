import type { ScheduleKind } from "../../../kind.ts";
import { offeringEveryOutcome } from "../../../stored-problem.ts";
import { SCHEDULE } from "../../../subject.ts";
import { STAMPS } from "../shared/stamped-schedule.ts";
import { adopt, subjectOf, warnings } from "./adoption.ts";
import { explain, hints } from "./explanation.ts";
import { featureNames, features } from "./features.ts";
import { generate, sizes } from "./generate.ts";
import { mark } from "./marking.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { problemSchema, type Problem } from "./problem.ts";
import { pose } from "./sheet.ts";
import { solve } from "./solution.ts";

export const timestamps: ScheduleKind<Problem> = {
  id: "timestamps",
  version: 3,
  upgrades: { 1: offeringEveryOutcome, 2: offeringEveryOutcome },
  markerVersion: 1,
  topic: "timestamps",
  subject: SCHEDULE,
  title: say("timestamps.title"),
  summary: say("timestamps.summary"),
  lesson: [
    say("timestamps.lessonIdea", STAMPS),
    say("timestamps.lessonChecks", STAMPS),
    say("timestamps.lessonThomas", STAMPS),
    say("timestamps.lessonCommitBit"),
  ],
  switches: ["thomas", "uncommitted", "cascade", "timestampOrder"],
  fixedRules: { restart: false, deadlock: "none" },
  sizes,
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
