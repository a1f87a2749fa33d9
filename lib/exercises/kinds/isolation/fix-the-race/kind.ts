import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Kind } from "../../../kind.ts";
import { FIXED_RULES } from "../shared/scenario.ts";
import { modelOption } from "../shared/setting.ts";
import { adopt, subjectOf } from "./adoption.ts";
import { explain, hints, refute } from "./explanation.ts";
import { featureNames, features } from "./features.ts";
import { generate } from "./generate.ts";
import { mark } from "./marking.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { problemSchema, RACE_MODELS, STORIES, type Problem } from "./problem.ts";
import { pose } from "./sheet.ts";
import { solve } from "./solution.ts";
import { PROGRAMS } from "./workings/subject.ts";

export const fixTheRace: Kind<Problem, string, Rules> = {
  id: "fix-the-race",
  version: 1,
  markerVersion: 2,
  topic: "isolation",
  subject: PROGRAMS,
  title: say("fixTheRace.title"),
  summary: say("fixTheRace.summary"),
  lesson: [say("fixTheRace.lessonIdea"), say("fixTheRace.lessonMends"), say("fixTheRace.lessonMethod")],
  switches: ["innodbSnapshotIsolation"],
  fixedRules: { ...FIXED_RULES, phantomGuard: "range", sharedAfterUpdate: true },
  options: [
    modelOption(RACE_MODELS),
    {
      id: "story",
      label: say("fixTheRace.storyOption"),
      values: STORIES.map((id) => ({ id, label: say(`fixTheRace.option-${id}`) })),
    },
  ],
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
  refute,
  features,
  featureNames,
};
