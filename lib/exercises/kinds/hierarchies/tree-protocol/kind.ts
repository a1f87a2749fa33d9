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

export const treeProtocol: ScheduleKind<Problem> = {
  id: "tree-protocol",
  version: 1,
  markerVersion: 1,
  topic: "hierarchies",
  subject: SCHEDULE,
  title: say("treeProtocol.title"),
  summary: say("treeProtocol.summary"),
  lesson: [say("treeProtocol.lessonIdea"), say("treeProtocol.lessonRules"), say("treeProtocol.lessonPrice")],
  switches: [],
  fixedRules: { treeUnlock: "any-time" },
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
