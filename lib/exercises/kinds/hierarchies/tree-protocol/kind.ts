import type { ScheduleKind } from "../../../kind.ts";
import { offeringEveryOutcome, unchanged } from "../../../stored-problem.ts";
import { SCHEDULE } from "../../../subject.ts";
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

export const treeProtocol: ScheduleKind<Problem> = {
  id: "tree-protocol",
  version: 3,
  upgrades: { 1: unchanged, 2: offeringEveryOutcome },
  markerVersion: 1,
  topic: "hierarchies",
  subject: SCHEDULE,
  title: say("treeProtocol.title"),
  summary: say("treeProtocol.summary"),
  lesson: [say("treeProtocol.lessonIdea"), say("treeProtocol.lessonRules"), say("treeProtocol.lessonPrice")],
  switches: [],
  fixedRules: { treeUnlock: "any-time" },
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
