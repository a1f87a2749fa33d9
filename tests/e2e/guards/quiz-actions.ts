import { addGenerated } from "@/lib/study/quiz/polls.ts";
import { startQuiz } from "@/lib/study/quiz/quizzes.ts";
import { db } from "@/lib/platform/database/client.ts";
import { GRAPH_QUESTION } from "../../support/quiz.ts";
import { formOf } from "../../support/visitor.ts";
import { INSTRUCTOR, STAFF } from "./who.ts";

const spare = async ({ instructor, course }) => (await startQuiz(instructor, course.id, "en")).id;

async function waiting(scene) {
  const { quizId, id } = await addGenerated(scene.instructor, await spare(scene), {
    kind: "serializability",
  });
  return [quizId, id];
}

async function borrowed({ quiz, homework }) {
  const { id } = await db().question.findFirstOrThrow({ where: { assignmentId: homework.id } });
  return [quiz.id, formOf({ question: id })];
}

const RUN = { of: "schedule", query: { schedule: "r1(x) w2(x)" }, side: 0, step: 0 };

export const QUIZ_ACTIONS = {
  start: [STAFF, ({ course }) => [course.id]],
  saveSettings: [INSTRUCTOR, ({ quiz }) => [quiz.id, formOf({ revision: "stale" })]],
  discard: [INSTRUCTOR, async (scene) => [await spare(scene)]],
  setEnded: [STAFF, ({ quiz }) => [quiz.id, false]],
  generate: [STAFF, ({ quiz }) => [quiz.id, formOf({ kind: "serializability" })]],
  borrow: [STAFF, borrowed],
  write: [INSTRUCTOR, ({ quiz }) => [quiz.id, undefined, GRAPH_QUESTION]],
  refocus: [STAFF, async (scene) => [...(await waiting(scene)), {}]],
  redraw: [STAFF, waiting],
  remove: [STAFF, waiting],
  project: [STAFF, waiting],
  projectRun: [STAFF, ({ course }) => [course.id, RUN]],
};
