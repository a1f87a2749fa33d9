import type { Profile } from "../../exercises/profile.ts";
import { ROUNDING, groupBy, sum, variance } from "./summary.ts";

/** One student's first try, with the features of the problem that they drew. */
export interface Draw {
  readonly features: Profile["features"];
  readonly score: number;
}

export type Fairness = "uneven" | "even" | "tooFew" | "alike";

const MOST_NUMBERS_APART = 3;
const FEWEST_IN_GROUP = 5;
const LEAST_GAP = 0.1;
const LEAST_STANDARD_ERRORS = 3;

/** A group for each value, or for a number that takes many, a lower and an upper half. */
function groupsOf(draws: readonly Draw[], feature: string) {
  const groups = [...groupBy(draws, ({ features }) => features[feature] ?? "")]
    .sort(([a], [b]) => (typeof a === "string" ? a.localeCompare(String(b)) : Number(a) - Number(b)))
    .map(([value, members]) => ({ values: [value], scores: members.map(({ score }) => score) }));
  if (groups.length <= MOST_NUMBERS_APART || typeof groups[0]?.values[0] !== "number") return groups;
  const imbalances = groups.map((_, cut) =>
    Math.abs(2 * sum(groups.slice(0, cut).map(({ scores }) => scores.length)) - draws.length),
  );
  const cut = imbalances.indexOf(Math.min(...imbalances));
  return [groups.slice(0, cut), groups.slice(cut)].map((half) => ({
    values: half.flatMap(({ values }) => values),
    scores: half.flatMap(({ scores }) => scores),
  }));
}

/**
 * Problems are dealt at random. So if a feature made no difference, a group would be a random sample of the class,
 * and the gap between its mean and the others' would have the standard error s·√(1/n + 1/(N − n)).
 */
export function judgeFairness(draws: readonly Draw[]) {
  const all = draws.map(({ score }) => score);
  const total = sum(all);
  const spread = all.length > 1 ? variance(all) : 0;

  function compare({ values, scores }: ReturnType<typeof groupsOf>[number]) {
    const students = scores.length;
    const others = all.length - scores.length;
    const mean = sum(scores) / students;
    const gap = Math.abs(mean - (total - sum(scores)) / others);
    const comparable = Math.min(students, others) >= FEWEST_IN_GROUP;
    const beyondChance = gap >= LEAST_STANDARD_ERRORS * Math.sqrt(spread * (1 / students + 1 / others));
    return {
      values,
      students,
      mean,
      comparable,
      standsOut: comparable && beyondChance && gap >= LEAST_GAP - ROUNDING,
    };
  }

  const features = [...new Set(draws.flatMap((draw) => Object.keys(draw.features)))]
    .map((feature) => ({ feature, groups: groupsOf(draws, feature) }))
    .filter(({ groups }) => groups.length > 1)
    .map(({ feature, groups }) => {
      const compared = groups.map(compare);
      return { feature, groups: compared, uneven: compared.some(({ standsOut }) => standsOut) };
    })
    .sort((a, b) => Number(b.uneven) - Number(a.uneven));

  function verdict(): Fairness {
    if (features.some(({ uneven }) => uneven)) return "uneven";
    if (features.some(({ groups }) => groups.some(({ comparable }) => comparable))) return "even";
    return features.length === 0 && draws.length > 1 ? "alike" : "tooFew";
  }
  return { verdict: verdict(), features };
}
