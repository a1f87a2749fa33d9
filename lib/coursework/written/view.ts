import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF } from "../../access/courses.ts";
import { readPage, searchWords } from "../../access/lists.ts";
import { pointsFor } from "../../browser/written.ts";
import { textIn } from "../../exercises/asks/justification.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import { readVariant, sheetOf } from "../../exercises/variant.ts";
import { db } from "../../platform/database/client.ts";
import { fragment, survey, type Fragment } from "../../platform/database/sql.ts";
import { reveal } from "../attempts/review.ts";
import { WITH_WORK } from "../attempts/work.ts";
import { refreshSummaries } from "../grades/summaries.ts";
import { describeQuestion } from "../questions/plan.ts";
import { writtenOf, type Written } from "../questions/written.ts";
import { requireAssignment } from "../terms/access.ts";
import { markRevision } from "./marking.ts";
import { answersIn } from "./queue.ts";

/** The caller has checked who is asking. */
export async function hasWrittenPart(assignmentId: string): Promise<boolean> {
  const questions = await db().question.findMany({ where: { assignmentId }, select: { settings: true } });
  return questions.some(writtenOf);
}

/** A text, with the key and the other answers of the last try that carried it. */
async function showAnswer(actor: Actor, { variantId, number }: { variantId: string; number: number }) {
  const { content, submissions } = await db().variant.findUniqueOrThrow({
    where: { id: variantId },
    include: WITH_WORK,
  });
  const textOf = (submission?: { answer: unknown }) => textIn((submission?.answer ?? {}) as Answer);
  const text = textOf(submissions.find((one) => one.number === number));
  const variant = readVariant(content);
  const { solution, tries } = await reveal(
    actor.id,
    variant,
    submissions.filter((one) => textOf(one) === text).slice(-1),
  );
  return { text, preset: variant.preset, sheet: sheetOf(variant), solution, shown: tries[0] };
}

const progressRow = z.object({
  questionId: z.string(),
  total: z.int(),
  marked: z.int(),
  withOthers: z.int(),
});
const useRow = z.object({ item: z.string(), uses: z.int() });
const answerRow = z.object({
  id: z.string(),
  variantId: z.string(),
  number: z.int(),
  userId: z.string(),
  name: z.string(),
  markedAt: z.date().nullable(),
  items: z.array(z.string()),
  adjustment: z.number().nullable(),
  comment: z.string(),
});

const markedRow = answerRow.extend({ count: z.int() });

function describe(part: Written, withNames: boolean, { userId, name, ...answer }: z.infer<typeof answerRow>) {
  return {
    ...answer,
    points: answer.markedAt && pointsFor(part, answer),
    revision: markRevision(answer),
    code: answer.id.slice(0, 5).toUpperCase(),
    student: withNames ? { id: userId, name } : undefined,
  };
}

interface Asked {
  readonly position?: number;
  /** Names are left out, and cannot be searched, unless they are asked for. */
  readonly withNames?: boolean;
  /** These two choose among the answers that have been marked. */
  readonly search?: string | undefined;
  readonly page?: string | undefined;
}

/** The latest first, so that a slip of the finger is one press away. */
const pageOfMarked = (answers: Fragment, { withNames, search, page }: Asked) =>
  readPage(
    page,
    ({ limit, offset }) => survey.rows(markedRow)`
    SELECT *, count(*) OVER ()::int AS count FROM ${answers} answer
    WHERE "markedAt" IS NOT NULL AND has_words(name, ${searchWords(withNames ? search : "")}::text[])
    ORDER BY "markedAt" DESC, id LIMIT ${limit} OFFSET ${offset}`,
  );

/** How far each question's marking has got, and one question's queue. */
export async function viewQueue(actor: Actor, assignmentId: string, asked: Asked = {}, now = new Date()) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  await refreshSummaries(assignment.courseId, now);
  const progress = await survey.rows(progressRow)`
    SELECT "questionId", count(*)::int AS total, count("markedAt")::int AS marked,
      count(*) FILTER (WHERE "markedAt" IS NULL AND "holderId" <> ${actor.id}::uuid AND "heldUntil" > ${now})::int AS "withOthers"
    FROM ${answersIn(assignment.id)} answer GROUP BY "questionId"`;
  const queues = assignment.questions.flatMap((question) => {
    const part = writtenOf(question);
    const {
      total = 0,
      marked = 0,
      withOthers = 0,
    } = progress.find(({ questionId }) => questionId === question.id) ?? {};
    return part ? [{ question: { ...describeQuestion(question), marked, total, withOthers }, part }] : [];
  });
  const questions = queues.map(({ question }) => question);
  const chosen =
    queues.find(({ question }) => question.position === asked.position) ??
    queues.find(({ question }) => question.marked < question.total) ??
    queues[0];
  if (!chosen) return { assignment, questions, queue: undefined };

  const { question, part } = chosen;
  const answers = fragment`(
    SELECT answer.*, (SELECT name FROM "User" WHERE id = answer."userId") AS name
    FROM ${answersIn(assignment.id)} answer WHERE "questionId" = ${question.id}::uuid)`;
  const uses = await survey.rows(useRow)`
    SELECT item, count(DISTINCT id)::int AS uses FROM ${answers} answer, unnest(items) item GROUP BY item`;
  const rubric = part.rubric.map((item) => ({
    ...item,
    uses: uses.find((use) => use.item === item.id)?.uses ?? 0,
  }));
  const [mine] = await survey.rows(answerRow)`
    SELECT * FROM ${answers} answer WHERE "holderId" = ${actor.id}::uuid AND "heldUntil" > ${now} ORDER BY id`;
  const { rows, ...list } = await pageOfMarked(answers, asked);
  const shown = (row: z.infer<typeof answerRow>) => describe(part, asked.withNames ?? false, row);
  return {
    assignment,
    questions,
    queue: {
      question,
      part: { ...part, rubric },
      marked: { ...list, answers: rows.map(shown) },
      inHand: mine && { ...shown(mine), ...(await showAnswer(actor, mine)) },
    },
  };
}

export type QueueView = NonNullable<Awaited<ReturnType<typeof viewQueue>>["queue"]>;
