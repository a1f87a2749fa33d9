import type { Kind } from "../../../kind.ts";
import { explain, hints } from "./explanation.ts";
import { features } from "./features.ts";
import { adopt, generate } from "./generate.ts";
import { mark } from "./marking.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { problemSchema, type Problem } from "./problem.ts";
import { pose } from "./sheet.ts";
import { solve } from "./solution.ts";

export const validation: Kind<Problem> = {
  id: "validation",
  version: 1,
  markerVersion: 1,
  topic: "timestamps",
  title: say("validation.title"),
  summary: say("validation.summary"),
  lesson: [say("validation.lessonIdea"), say("validation.lessonBackward"), say("validation.lessonForward")],
  switches: ["validation"],
  fixedRules: { restart: false },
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
};
