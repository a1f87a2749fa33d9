interface Counted {
  readonly earned: number | null;
  readonly points: number;
  readonly missed: boolean;
}

/** The points so far: missed work counts as nothing, and what can still be handed in does not count yet. */
export function totalOf(grades: readonly Counted[]) {
  const counted = grades.filter(({ earned, missed }) => earned !== null || missed);
  const earned = counted.reduce((sum, grade) => sum + (grade.earned ?? 0), 0);
  const points = counted.reduce((sum, grade) => sum + grade.points, 0);
  return { earned, points, score: points > 0 ? earned / points : null };
}
