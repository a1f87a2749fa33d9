import { randomBytes } from "node:crypto";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { rulesOfCourse } from "../../access/course-rules.ts";
import { INSTRUCTORS, requireCourse, STAFF } from "../../access/courses.ts";
import { refuseDuringExam } from "../../coursework/attempts/exam-lock.ts";
import { planFromDesign } from "../../coursework/editor/document.ts";
import { bringImages } from "../../coursework/questions/images.ts";
import { isFixed, planOf, type QuestionPlan } from "../../coursework/questions/plan.ts";
import { DIFFICULTIES } from "../../exercises/kind.ts";
import { KINDS } from "../../exercises/kinds/index.ts";
import type { Locale } from "../../language/locales.ts";
import { db } from "../../platform/database/client.ts";
import { asJson } from "../../platform/database/json.ts";
import { asId, found, notFound, parseInput, refuse } from "../../platform/refusal.ts";
import { requireQuiz, withQuizLocked, type QuizOfActor } from "./access.ts";
import { focusSchema, pausedRunSchema, readContent, type Content } from "./content.ts";
import { reviseCredit } from "./credit.ts";
import { drawProblemOffThread, outlinePollOffThread } from "./posing.ts";
import { quizOfLecture } from "./quizzes.ts";

/* Putting questions into a quiz, and changing them until they are asked. */

const MOST_POLLS = 50;

const draw = (actor: Actor, { course }: QuizOfActor, plan: QuestionPlan, short = false) =>
  drawProblemOffThread(actor.id, rulesOfCourse(course), plan, randomBytes(16).toString("hex"), short);

async function storedForm(actor: Actor, content: Content) {
  const { exposes } = await outlinePollOffThread(actor.id, content);
  return { content: asJson(content), exposes: [...exposes] };
}

type Stored = Awaited<ReturnType<typeof storedForm>>;

function append(quizId: string, stored: Stored, keyOfId?: string): Promise<{ id: string; quizId: string }> {
  return withQuizLocked(quizId, async (tx) => {
    if ((await tx.poll.count({ where: { quizId } })) >= MOST_POLLS)
      throw refuse("conflict", "quiz.tooMany", { count: MOST_POLLS });
    return tx.poll.create({ data: { quizId, keyOfId, ...stored }, select: { id: true, quizId: true } });
  });
}

async function replace(actor: Actor, quizId: string, id: string, content: Content): Promise<void> {
  const data = await storedForm(actor, content);
  await withQuizLocked(quizId, async (tx) => {
    const { count } = await tx.poll.updateMany({ where: { id, quizId, phase: "waiting" }, data });
    if (count === 0) throw refuse("conflict", "quiz.alreadyAsked");
  });
}

const generatedSchema = z.object({
  kind: z.enum(KINDS.map(({ id }) => id)),
  difficulty: z.enum(DIFFICULTIES).default("easy"),
});

export async function addGenerated(actor: Actor, quizId: string, input: unknown) {
  const quiz = await requireQuiz(actor, quizId);
  const plan = planOf({ ...parseInput(generatedSchema, input), points: 1 });
  return append(quiz.id, await storedForm(actor, await draw(actor, quiz, plan, true)));
}

export async function addAssigned(actor: Actor, quizId: string, questionId: unknown) {
  const quiz = await requireQuiz(actor, quizId);
  const question = found(
    await db().question.findFirst({
      where: { id: asId(questionId), assignment: { courseId: quiz.courseId, quiz: null } },
    }),
  );
  const stored = await storedForm(actor, await draw(actor, quiz, planOf(question)));
  return append(quiz.id, stored, isFixed(question) ? question.assignmentId : undefined);
}

/** Takes a question as the editor holds it. With `pollId`, it stands in place of that one. */
export async function writePoll(actor: Actor, quizId: string, design: unknown, pollId?: string) {
  const quiz = await requireQuiz(actor, quizId, INSTRUCTORS);
  const plan = planFromDesign(design);
  const content = await draw(actor, quiz, plan);
  await bringImages(actor, quiz.courseId, plan);
  if (pollId === undefined) return append(quiz.id, await storedForm(actor, content));
  await replace(actor, quiz.id, asId(pollId), content);
  return { id: pollId, quizId: quiz.id };
}

/** It goes into the quiz that the class has joined, if there is one. */
export async function addPausedRun(actor: Actor, courseId: string, input: unknown, locale: Locale) {
  await requireCourse(actor, courseId, STAFF);
  await refuseDuringExam(actor);
  const stored = await storedForm(actor, { run: parseInput(pausedRunSchema, input) });
  return append((await quizOfLecture(actor, courseId, locale)).id, stored);
}

async function requireQuestion(actor: Actor, quizId: string, pollId: string) {
  const quiz = await requireQuiz(actor, quizId);
  const poll = found(await db().poll.findFirst({ where: { id: asId(pollId), quizId: quiz.id } }));
  const content = readContent(poll.content);
  if ("run" in content) throw notFound();
  return { quiz, id: poll.id, content };
}

export async function refocusPoll(actor: Actor, quizId: string, pollId: string, focus: unknown) {
  const { quiz, id, content } = await requireQuestion(actor, quizId, pollId);
  await replace(actor, quiz.id, id, { ...content, focus: parseInput(focusSchema, focus) });
}

/** The same part is asked of the new problem, if it has it. A step means nothing in another problem. */
export async function redrawPoll(actor: Actor, quizId: string, pollId: string): Promise<void> {
  const { quiz, id, content } = await requireQuestion(actor, quizId, pollId);
  const { focus } = content;
  const drawn = await draw(actor, quiz, planOf(content.plan), Object.keys(focus).length > 0);
  const samePart = { ...drawn, focus };
  const hasPart =
    "part" in focus &&
    (await storedForm(actor, samePart).then(
      () => true,
      () => false,
    ));
  await replace(actor, quiz.id, id, hasPart ? samePart : drawn);
}

export async function removePoll(actor: Actor, quizId: string, pollId: string, now = new Date()) {
  const { id } = await requireQuiz(actor, quizId);
  await withQuizLocked(id, async (tx, quiz) => {
    await tx.poll.deleteMany({ where: { id: asId(pollId), quizId: id } });
    await reviseCredit(tx, actor, quiz, { type: "quiz-question-removed" }, now);
  });
}
