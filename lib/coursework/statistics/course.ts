import type { Actor } from "../../access/actor.ts";
import type { ListQuery } from "../../access/lists.ts";
import { writtenOf } from "../questions/written.ts";
import { averageAssignments } from "./averages.ts";
import { findBehind } from "./behind.ts";
import { listMisconceptions } from "./examples.ts";
import { measureMastery } from "./mastery.ts";
import { openClass, type Scope } from "./scope.ts";
import { pageOfMastery } from "./student-lists.ts";
import { loadTimeline } from "./timeline.ts";

/** The class across a course's published assignments. `query` chooses the students whose mastery is given. */
export async function getCourseStatistics(
  actor: Actor,
  scope: Scope,
  now = new Date(),
  query: ListQuery = {},
) {
  const view = await openClass(actor, scope, now);
  // Each of these reads every try in the course.
  const [misconceptions, mastery, timeline] = await Promise.all([
    listMisconceptions(view),
    measureMastery(view),
    loadTimeline(view),
  ]);
  return {
    course: view.course,
    sections: view.sections,
    hasWrittenParts: view.questions.some(writtenOf),
    misconceptions,
    mastery: { topics: mastery.topics, ...(await pageOfMastery(view, mastery, query)) },
    behind: await findBehind(view),
    timeline,
    assignments: await averageAssignments(view),
  };
}

export type CourseStatistics = Awaited<ReturnType<typeof getCourseStatistics>>;
