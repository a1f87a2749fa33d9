import { search } from "../../../generation.ts";
import type { Brief, Difficulty } from "../../../kind.ts";
import { allowedBy } from "../shared/setting.ts";
import { RACE_MODELS, STORIES, type Problem, type RaceSpec, type Story } from "./problem.ts";
import { cheapestMend } from "./workings/cheapest.ts";
import { raceOf } from "./workings/race.ts";
import { PLOTS, textOf } from "./workings/stories.ts";

/** Marking tries every order, so no generated problem has more than these. */
const MOST_GENERATED_ORDERS = 600;

const USUAL_STORIES: Record<Difficulty, readonly Story[]> = {
  easy: ["stock", "transfer", "audit"],
  medium: STORIES,
  hard: ["doctors", "overdraft", "seats", "rooms"],
};

const USUAL_MODELS: Record<Difficulty, readonly RaceSpec["model"][]> = {
  easy: ["postgresql"],
  medium: ["postgresql", "postgresql", "innodb", "innodb", "locking"],
  hard: ["postgresql", "innodb"],
};

export function generate({ random, difficulty, rules, options }: Brief): Problem {
  const model = random.pick(allowedBy(options.model, RACE_MODELS, USUAL_MODELS[difficulty]));
  const story = random.pick(allowedBy(options.story, STORIES, USUAL_STORIES[difficulty]));
  return search(() => {
    const level = difficulty !== "easy" && random.chance(0.5) ? "repeatable-read" : "read-committed";
    const plot = PLOTS[story](random, difficulty === "hard");
    // Otherwise one order, and one mend, would fit every problem of a shape.
    const glancer = difficulty === "easy" || plot.programs.length > 2 ? -1 : random.integer(-1, 1);
    const programs = random
      .shuffle(plot.programs)
      .map((program, index) => (index === glancer ? [plot.glance, ...program] : program));
    const spec = {
      text: textOf({ ...plot, programs }),
      model,
      level,
    } as const;
    const race = raceOf(spec, rules);
    const verdict = race.orders <= MOST_GENERATED_ORDERS && race.judge({});
    if (!verdict || verdict.kind !== "breaks") return undefined;
    const mend = cheapestMend(race);
    return mend && { ...spec, story, breaks: [...verdict.turns], mend };
  });
}
