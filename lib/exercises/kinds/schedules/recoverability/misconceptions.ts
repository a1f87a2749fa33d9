import type { Misconception } from "../../../kind.ts";
import type { Answer } from "../../../parts/part.ts";
import { say } from "./messages.ts";
import { followersOf, study, tableOf, type Problem } from "./problem.ts";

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

export const misconceptions = (Object.keys(WRONG_RULES) as (keyof typeof WRONG_RULES)[]).map(
  (id): Misconception<Problem> => ({
    id,
    name: say(`recoverability.${id}`),
    correction: say(`recoverability.${id}-correction`),
    answer: (problem) => WRONG_RULES[id](study(problem)),
  }),
);
