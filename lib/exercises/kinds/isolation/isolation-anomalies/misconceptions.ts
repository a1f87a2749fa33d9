import type { Misconception } from "../../../kind.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { PHENOMENA } from "../shared/motifs.ts";
import { wrongSettings } from "../shared/wrong-settings.ts";
import { say } from "./messages.ts";
import { anomaliesIn, mechanismAnswer, namesOf, settingsOf, type Problem } from "./problem.ts";

/** What each wrong definition makes of the anomalies that are really there. */
const WRONG_DEFINITIONS = {
  "dirty-read-needs-abort": (found: string[]) =>
    found.filter((name) => name !== "dirty-read" || found.includes("aborted-read")),
  "phantom-is-non-repeatable-read": (found: string[]) =>
    found.map((name) => (name === "phantom" ? "non-repeatable-read" : name)),
};

export const misconceptions: Misconception<Problem>[] = [
  ...(Object.keys(WRONG_DEFINITIONS) as (keyof typeof WRONG_DEFINITIONS)[]).map(
    (id): Misconception<Problem> => ({
      id,
      name: say(`isolationMistakes.${id}`),
      correction: say(`isolationMistakes.${id}-correction`),
      answer(problem, rules) {
        const found = anomaliesIn(readSchedule(problem.schedule), rules, [...PHENOMENA, "aborted-read"]);
        const named = WRONG_DEFINITIONS[id](namesOf(found));
        return { anomalies: problem.anomalies.filter((name) => named.includes(name)) };
      },
    }),
  ),
  ...wrongSettings<Problem>(
    ["repeatable-read-stops-phantoms", "every-database-locks-reads", "snapshots-are-serializable"],
    (problem, rules, belief) =>
      settingsOf(problem, rules).some(belief) ? mechanismAnswer(problem, rules, belief) : {},
  ),
];
