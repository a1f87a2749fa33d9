import { groupOf, type GradeGroup, type Grouped } from "./groups.ts";

/* The one place where a student's grades become their total for the course. */

/** An assignment with one student's grade on it. */
export interface Counted extends Grouped {
  readonly earned: number | null;
  readonly points: number;
  readonly missed: boolean;
}

/** Missed work counts as nothing. What is excused, or has no mark yet, does not count. */
const countsSoFar = ({ earned, missed }: Counted) => earned !== null || missed;

function addUp(grades: readonly Counted[]) {
  const earned = grades.reduce((sum, grade) => sum + (grade.earned ?? 0), 0);
  const points = grades.reduce((sum, grade) => sum + grade.points, 0);
  return { earned, points, score: points > 0 ? earned / points : null };
}

/** Rounded, so that 1 of 3 ties with 0.1 of 0.3. */
const shareOf = ({ earned, points }: Counted) => Math.round(((earned ?? 0) / points) * 1e9);

/** The lowest percentages go, and of two equal ones the larger, which is the better for the student. One always stays. */
function lowestOf(grades: readonly Counted[], count: number): Counted[] {
  const worstFirst = grades
    .filter(({ points }) => points > 0)
    .sort((a, b) => shareOf(a) - shareOf(b) || b.points - a.points);
  return worstFirst.slice(0, Math.min(count, worstFirst.length - 1));
}

function totalOfGroup(group: GradeGroup, grades: readonly Counted[]) {
  const counted = grades.filter(countsSoFar);
  const dropped = lowestOf(counted, group.dropLowest);
  return {
    title: group.title,
    weight: group.weight,
    dropLowest: group.dropLowest,
    assignments: grades.map(({ id }) => id),
    dropped: dropped.map(({ id }) => id),
    ...addUp(counted.filter((grade) => !dropped.includes(grade))),
  };
}

export interface GroupTotal extends ReturnType<typeof totalOfGroup> {
  /** How much of the total it makes just now, from 0 to 1. Groups with nothing counted yet leave theirs to the others. */
  readonly share: number;
}

export interface Total {
  /** Points, or with groups a figure out of 100. */
  readonly earned: number;
  readonly points: number;
  readonly score: number | null;
  readonly groups: readonly GroupTotal[];
}

/** The total so far. `grades` are in the order of their due times, which settles a tie for the lowest. */
export function totalOf(groups: readonly GradeGroup[], grades: readonly Counted[]): Total {
  if (groups.length === 0) return { ...addUp(grades.filter(countsSoFar)), groups: [] };
  const parts = groups.map((group) =>
    totalOfGroup(
      group,
      grades.filter((grade) => groupOf(groups, grade) === group),
    ),
  );
  const weight = parts.reduce((sum, part) => sum + (part.score === null ? 0 : part.weight), 0);
  const shared = parts.map((part) => ({
    ...part,
    share: part.score === null || weight === 0 ? 0 : part.weight / weight,
  }));
  if (weight === 0) return { earned: 0, points: 0, score: null, groups: shared };
  const score = shared.reduce((sum, part) => sum + part.share * (part.score ?? 0), 0);
  return { earned: 100 * score, points: 100, score, groups: shared };
}
