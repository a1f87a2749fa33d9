import { misconceptionsFrom } from "../../../misconceptions.ts";
import { play, type Setting } from "../shared/play.ts";
import { say } from "./messages.ts";
import { settingOf, type Problem } from "./problem.ts";
import { answerFrom } from "./solution.ts";

/** Each gives the setting that such a student believes in, or nothing where it makes no difference. */
const WRONG_RULES = {
  "wait-die-wound-wait-swapped": ({ schedule, rules }) =>
    rules.deadlock !== "detect" && {
      schedule,
      rules: { ...rules, deadlock: rules.deadlock === "wait-die" ? "wound-wait" : "wait-die" },
    },
  "greater-timestamp-is-older": (setting) => {
    const ages = [...play(setting).run.timestamps];
    const last = Math.max(...ages.map(([, ts]) => ts));
    return { ...setting, timestamps: Object.fromEntries(ages.map(([tx, ts]) => [tx, last + 1 - ts])) };
  },
  "number-taken-for-age": ({ schedule, rules }) =>
    rules.timestampOrder === "start" && { schedule, rules: { ...rules, timestampOrder: "number" } },
  "requester-is-always-the-victim": ({ schedule, rules }) =>
    rules.deadlock === "detect" && { schedule, rules: { ...rules, victim: "requester" } },
} satisfies Record<string, (setting: Setting) => Setting | false>;

export const misconceptions = misconceptionsFrom(
  WRONG_RULES,
  (key) => say(`deadlockPrevention.${key}`),
  (wrongRule, problem: Problem, rules) => {
    const believed = wrongRule(settingOf(problem, rules));
    return believed ? answerFrom(play(believed)) : {};
  },
);
