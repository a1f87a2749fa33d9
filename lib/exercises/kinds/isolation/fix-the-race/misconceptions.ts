import type { Rules } from "../../../../engine/rules/rules.ts";
import { misconceptionsFrom } from "../../../misconceptions.ts";
import type { Answer } from "../../../parts/part.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { mendAnswer, mendIn } from "./workings/answers.ts";
import { allAt } from "./workings/cheapest.ts";
import { raceOf, type Mend, type Race } from "./workings/race.ts";

const onOneSide = (race: Race, ...ways: string[]): Mend[] =>
  ways.flatMap((way) =>
    race.sessions.map((session) =>
      Object.fromEntries(
        Object.entries(allAt(race, way)).filter(([id]) => race.steps[Number(id)]?.session === session),
      ),
    ),
  );

/** The mends that someone may make who holds each wrong rule. */
const WRONG_MENDS = {
  "repeatable-read-stops-races": (race: Race) => [allAt(race, "repeatable-read")],
  "one-serializable-is-enough": (race: Race) => onOneSide(race, "serializable", "repeatable-read"),
  "one-side-locks-is-enough": (race: Race) => onOneSide(race, "update", "share"),
  "relative-update-is-enough": (race: Race) => [allAt(race, "relative")],
};

/** A wrong rule may change nothing, or happen to mend these programs. */
const fails = (race: Race, mend: Mend) => race.costOf(mend) > 0 && !race.isMendedBy(mend);

/** One slip is allowed for, as long as something of the typical mend is there. To make it on every side is no slip. */
function isAlike(race: Race, theirs: Mend, typical: Mend): boolean {
  const agreeing = race.steps.filter((step) => race.wayAt(step, theirs) === race.wayAt(step, typical));
  const spread = Object.values(typical).flatMap((way) => Object.entries(allAt(race, way)));
  if (spread.some(([id]) => !(id in typical)) && spread.every(([id, way]) => theirs[id] === way))
    return false;
  return agreeing.length >= race.steps.length - 1 && agreeing.some(({ id }) => id in typical);
}

export const misconceptions = misconceptionsFrom(
  WRONG_MENDS,
  (key) => say(`fixTheRace.${key}`),
  (wrongMends, problem: Problem, rules: Rules): Answer => {
    const race = raceOf(problem, rules);
    const mend = wrongMends(race).find((typical) => fails(race, typical));
    return mend ? { mend: mendAnswer(race, mend) } : {};
  },
  (wrongMends, problem, rules, given) => {
    const race = raceOf(problem, rules);
    const theirs = mendIn(given);
    if (!theirs || race.judge(theirs).kind === "holds") return undefined;
    const isTypical = wrongMends(race).some(
      (typical) => isAlike(race, theirs, typical) && fails(race, typical),
    );
    return isTypical ? say("fixTheRace.yourMend") : undefined;
  },
);
