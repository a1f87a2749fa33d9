import * as z from "zod";

/* A course's weighted groups of assignments, as they are stored. */

export const SORTS = ["homework", "exam", "quiz"] as const;
export type Sort = (typeof SORTS)[number];

/** A live quiz that counts has an assignment, which is a sort of its own. */
export const sortOf = ({ mode, quiz }: { readonly mode: Sort; readonly quiz: unknown }): Sort =>
  quiz ? "quiz" : mode;

const storedGroup = z.object({
  title: z.string(),
  /** Only its size beside the others' matters. A group of weight 0 is shown and not counted. */
  weight: z.number(),
  dropLowest: z.int(),
  /** The ids of those put here by hand. */
  assignments: z.array(z.string()),
  /** Any other assignment goes to the group that takes its sort. */
  takes: z.array(z.enum(SORTS)),
});

export type GradeGroup = z.infer<typeof storedGroup>;

const storedGroups = z.array(storedGroup);

export const groupsOf = (course: { readonly gradeGroups: unknown }) => storedGroups.parse(course.gradeGroups);

export interface Grouped {
  readonly id: string;
  readonly sort: Sort;
}

/** Every assignment has one, so that none is left out of the total unnoticed. Undefined only in a course with no groups. */
export const groupOf = (groups: readonly GradeGroup[], { id, sort }: Grouped) =>
  groups.find(({ assignments }) => assignments.includes(id)) ??
  groups.find(({ takes }) => takes.includes(sort)) ??
  groups[0];
