import * as z from "zod";

/* A course's weighted groups of assignments, as they are stored. */

const storedGroup = z.object({
  title: z.string(),
  /** Only its size beside the others' matters. A group of weight 0 is shown and not counted. */
  weight: z.number(),
  dropLowest: z.int(),
  /** The ids of those put here by hand. */
  assignments: z.array(z.string()),
  /** Any other assignment goes to the group that takes its mode. */
  takes: z.array(z.string()),
});

export type GradeGroup = z.infer<typeof storedGroup>;

const storedGroups = z.array(storedGroup);

export const groupsOf = (course: { readonly gradeGroups: unknown }) => storedGroups.parse(course.gradeGroups);

export interface Grouped {
  readonly id: string;
  readonly mode: string;
}

/** Every assignment has one, so that none is left out of the total unnoticed. Undefined only in a course with no groups. */
export const groupOf = (groups: readonly GradeGroup[], { id, mode }: Grouped) =>
  groups.find(({ assignments }) => assignments.includes(id)) ??
  groups.find(({ takes }) => takes.includes(mode)) ??
  groups[0];
