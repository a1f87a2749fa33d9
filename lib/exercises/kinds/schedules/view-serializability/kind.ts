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

export const viewSerializability: Kind<Problem> = {
  id: "view-serializability",
  version: 1,
  markerVersion: 1,
  topic: "schedules",
  title: say("viewSerializability.title"),
  summary: say("viewSerializability.summary"),
  lesson: [
    say("viewSerializability.lessonIdea"),
    say("viewSerializability.lessonMethod"),
    say("viewSerializability.lessonBlind"),
  ],
  switches: [],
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
