import type { Actor } from "../../access/actor.ts";
import type { ListQuery } from "../../access/lists.ts";
import { STAFF } from "../../access/courses.ts";
import { found } from "../../platform/refusal.ts";
import { pointsOf } from "../grades/grade.ts";
import { describeQuestion } from "../questions/plan.ts";
import { requireAssignment } from "../terms/access.ts";
import { summariseAsks } from "./asks.ts";
import { averageAssignments, averageQuestions, distributeGrades } from "./averages.ts";
import { countTries, minutesTaken, summariseTime } from "./effort.ts";
import { listMisconceptions } from "./examples.ts";
import { openClass, type ClassView } from "./scope.ts";
import { pageOfResults } from "./student-lists.ts";
import { loadTimeline } from "./timeline.ts";

export async function summariseQuestions(view: ClassView) {
  const scoresOn = await averageQuestions(view);
  const triesAt = await countTries(view);
  const asksOf = await summariseAsks(view);
  return view.questions.map((question) => ({
    ...describeQuestion(question),
    dropped: question.dropped,
    ...scoresOn(question),
    ...triesAt(question),
    asks: asksOf(question),
  }));
}

/** One assignment, with the page of its students that `query` chooses. */
export async function getResults(
  actor: Actor,
  assignmentId: string,
  section?: string,
  query: ListQuery = {},
) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  const view = await openClass(actor, { courseId: assignment.courseId, assignmentId, section });
  const { students: counted, submitted, awaiting, mean, median } = found((await averageAssignments(view))[0]);
  const [misconceptions, questions, minutes] = await Promise.all([
    listMisconceptions(view),
    summariseQuestions(view),
    minutesTaken(view),
  ]);
  return {
    assignment,
    sections: view.sections,
    points: pointsOf(assignment.questions),
    ...(await pageOfResults(view, query)),
    /** The students for whom it counts. */
    counted,
    submitted,
    awaiting,
    mean,
    median,
    distribution: await distributeGrades(view),
    time: summariseTime([...minutes.values()]),
    timeline: await loadTimeline(view),
    misconceptions,
    questions,
  };
}

export type Results = Awaited<ReturnType<typeof getResults>>;
