import { SCHEDULE_SWITCHES, type Rules } from "../../../../engine/rules/rules.ts";
import type { Kind } from "../../../kind.ts";
import { authoring } from "./authoring.ts";
import { explain, hints } from "./explanation.ts";
import { featureNames, features } from "./features.ts";
import { generate } from "./generate.ts";
import { mark } from "./marking.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { problemSchema, type Problem } from "./problem.ts";
import { pose } from "./sheet.ts";
import { solve } from "./solution.ts";

export const concept: Kind<Problem, unknown, Rules> = {
  id: "concept",
  version: 1,
  markerVersion: 1,
  topic: "concepts",
  // No switch changes its answer, but its stored variants hold these.
  subject: { switches: SCHEDULE_SWITCHES },
  title: say("concept.title"),
  summary: say("concept.summary"),
  lesson: [],
  switches: [],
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
  authoring,
};
