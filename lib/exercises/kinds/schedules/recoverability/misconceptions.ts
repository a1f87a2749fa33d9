import { misconceptionsFrom } from "../../../misconceptions.ts";
import type { Answer } from "../../../parts/part.ts";
import { say } from "./messages.ts";
import { followersOf, study, type Problem } from "./problem.ts";
import { tableOf } from "./solution.ts";

const WRONG_RULES = {
  "dirty-read-is-unrecoverable": ({ breaking }) => ({
    breaks: tableOf({ ...breaking, recoverable: breaking.cascadeless }),
  }),
  "strict-ignores-overwrites": ({ breaking }) => ({
    breaks: tableOf({ ...breaking, strict: breaking.cascadeless }),
  }),
  "strict-protects-readers": ({ breaking }) => ({
    breaks: tableOf({ ...breaking, strict: breaking.rigorous }),
  }),
  "cascade-stops-at-readers": ({ cascade: { aborted, reads } }) => ({
    cascade: reads.filter(({ from }) => from === aborted).map(({ to }) => String(to)),
  }),
  "cascade-takes-every-follower": ({ failing, cascade, fallen }) => ({
    cascade: [...new Set([...fallen, ...followersOf(failing, cascade.aborted)])].map(String),
  }),
} satisfies Record<string, (studied: ReturnType<typeof study>) => Answer>;

export const misconceptions = misconceptionsFrom(
  WRONG_RULES,
  (key) => say(`recoverability.${key}`),
  (wrongRule, problem: Problem) => wrongRule(study(problem)),
);
