import * as z from "zod";
import { parseInput, refuse } from "../../platform/refusal.ts";
import { groupsOf, type GradeGroup } from "./groups.ts";
import { groupsSchema } from "./weighting.ts";

/* Weighted groups on their way to another course. They name an assignment by its number among those that go with them. */

const carriedSchema = groupsSchema(z.int()).default([]);

export const carryGroups = (course: { gradeGroups: unknown }, assignments: readonly { id: string }[]) =>
  groupsOf(course).map((group) => ({
    ...group,
    assignments: assignments.flatMap(({ id }, at) => (group.assignments.includes(id) ? [at + 1] : [])),
  }));

export const receiveGroups = (carried: unknown, assignments: readonly { id: string }[]): GradeGroup[] =>
  parseInput(carriedSchema, carried).map((group) => ({
    ...group,
    assignments: group.assignments.map((number) => {
      const id = assignments[number - 1]?.id;
      if (!id) throw refuse("invalid", "totals.unknownAssignment", { number });
      return id;
    }),
  }));
