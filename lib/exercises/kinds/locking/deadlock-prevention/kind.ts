import type { ScheduleKind } from "../../../kind.ts";
import { SCHEDULE } from "../../../subject.ts";
import { AS_ASKED } from "../shared/play.ts";
import { explain, hints } from "./explanation.ts";
import { featureNames, features } from "./features.ts";
import { adopt, generate } from "./generate.ts";
import { mark } from "./marking.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { POLICIES, problemSchema, type Problem } from "./problem.ts";
import { pose } from "./sheet.ts";
import { solve } from "./solution.ts";

export const deadlockPrevention: ScheduleKind<Problem> = {
  id: "deadlock-prevention",
  version: 1,
  markerVersion: 1,
  topic: "locking",
  subject: SCHEDULE,
  title: say("deadlockPrevention.title"),
  summary: say("deadlockPrevention.summary"),
  lesson: [
    say("deadlockPrevention.lessonAge"),
    say("deadlockPrevention.lessonSchemes"),
    say("deadlockPrevention.lessonDetection"),
  ],
  switches: ["timestampOrder", "victim", "grant", "upgrade"],
  fixedRules: { ...AS_ASKED, waitsFor: "all" },
  options: [
    {
      id: "policy",
      label: say("deadlockPrevention.policy"),
      values: POLICIES.map((id) => ({ id, label: say(`deadlockPrevention.${id}`) })),
    },
  ],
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
