import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { PAGE_SIZE, paging, type ListQuery } from "../../access/lists.ts";
import { profileSchema } from "../../exercises/profile.ts";
import { nameTopic } from "../../exercises/topics.ts";
import { say } from "../../language/catalogue.ts";
import type { Message } from "../../language/message.ts";
import { sql, survey } from "../../platform/database/sql.ts";
import { found, parseInput } from "../../platform/refusal.ts";
import { describeQuestion } from "../questions/plan.ts";
import { nameFeature, nameValues } from "./feature-names.ts";
import { findMisconception } from "./misconceptions.ts";
import { fillProfiles } from "./profiles.ts";
import { students, type Narrowed } from "./relations.ts";
import { idsOf, openClass, questionIn, type ClassView, type Question, type Scope } from "./scope.ts";
import { narrow, selectedTries, selectedWork, selectionSchema, type Selection } from "./selection.ts";
import { BANDS } from "./summary.ts";

const nameRow = z.object({ name: z.string() });
const valueRow = z.object({ value: profileSchema.shape.features.valueType.nullable() });

async function nameStudent(view: ClassView, id: string) {
  const [student] = await sql.rows(
    nameRow,
  )`SELECT name FROM ${students(view)} student WHERE id = ${id}::uuid`;
  return found(student).name;
}

/** An address holds values as text, and their names go by what they were. */
async function describeFeature(question: Question, feature: string, written = "") {
  const known = await sql.rows(valueRow)`
    SELECT DISTINCT profile -> 'features' -> ${feature}::text AS value
    FROM "Variant" WHERE "questionId" = ${question.id}::uuid`;
  const values = written
    .split(",")
    .map((text) => known.find(({ value }) => String(value) === text)?.value ?? text);
  return say("selection.feature", {
    name: nameFeature(question, feature),
    value: nameValues(question, feature, values),
  });
}

/** The selection in words, but for its span of time, which a page shows on the course's clock. */
async function describe(selection: Selection, view: ClassView): Promise<Message[]> {
  const { student, topic, misconception, band, minutesFrom, minutesBelow, outcome, tries, feature } =
    selection;
  const question = selection.question && questionIn(view, selection.question);
  const said: Message[] = [];
  if (student) said.push(say("selection.student", { name: await nameStudent(view, student) }));
  if (question)
    said.push(
      say("selection.question", { position: question.position, title: describeQuestion(question).title }),
    );
  if (topic) said.push(nameTopic(topic));
  if (misconception !== undefined) said.push(found(findMisconception(misconception)).name);
  if (band !== undefined)
    said.push(say("selection.band", { from: (100 * band) / BANDS, to: (100 * (band + 1)) / BANDS }));
  if (minutesBelow !== undefined)
    said.push(say("selection.minutes", { from: minutesFrom ?? 0, to: minutesBelow }));
  if (outcome) said.push(say(`outcome.${outcome}`));
  if (tries) said.push(say("selection.firstTries"));
  if (question && feature !== undefined)
    said.push(await describeFeature(question, feature, selection.values));
  return said;
}

const pageRow = z.object({
  count: z.int(),
  students: z.int(),
  submissions: z.int(),
  works: z.array(
    z.object({
      userId: z.string(),
      name: z.string(),
      assignmentId: z.string(),
      score: z.number().nullable(),
      awaiting: z.boolean(),
    }),
  ),
});

/** Counts all that is selected and gives one page of it, in one statement, as selecting is the costly part. */
async function readPage(view: Narrowed, selection: Selection, asked: string | undefined) {
  const { offset } = paging(Number.MAX_SAFE_INTEGER, asked);
  const [read] = await survey.rows(pageRow)`
    WITH selected AS MATERIALIZED ${selectedWork(view, selection)}
    SELECT count(*)::int, count(DISTINCT "userId")::int AS students, coalesce(sum(tries), 0)::int AS submissions,
      ARRAY(
        SELECT json_build_object(
          'userId', u.id, 'name', u.name, 'assignmentId', g."assignmentId", 'score', g.score, 'awaiting', g.awaiting)
        FROM selected JOIN "GradeSummary" g USING ("userId", "assignmentId") JOIN "User" u ON u.id = "userId"
        ORDER BY u."nameKey" COLLATE "C", u.id, array_position(${idsOf(view.assignments)}::uuid[], g."assignmentId")
        LIMIT ${PAGE_SIZE} OFFSET (
          SELECT least(${offset}::bigint, greatest(0, count(*) - 1) / ${PAGE_SIZE} * ${PAGE_SIZE}) FROM selected)
      ) AS works
    FROM selected`;
  const { count, ...rest } = found(read);
  const { page, pages } = paging(count, asked);
  return { ...rest, page, pages };
}

const tryRow = z.object({
  userId: z.string(),
  assignmentId: z.string(),
  questionId: z.string(),
  problem: z.int(),
  number: z.int(),
  /** Counts the tries at the question, across its problems. */
  ordinal: z.int(),
  score: z.number(),
});

/** The submissions behind a bar, a row for each student and assignment. */
export async function listSubmissions(actor: Actor, scope: Scope, query: ListQuery) {
  const whole = await openClass(actor, scope);
  const selection = parseInput(selectionSchema, query);
  if (selection.feature !== undefined) await fillProfiles(whole);
  const description = await describe(selection, whole);
  const view = narrow(whole, selection);
  const { works, ...counts } = await readPage(view, selection, query.page);
  const shown = { ...view, userIds: works.map(({ userId }) => userId) };
  const tries = await survey.rows(tryRow)`
    SELECT "userId", "assignmentId", "questionId", problem, number, ordinal, score
    FROM ${selectedTries(shown, selection, { withOrdinals: true })} t
    WHERE "userId"::text || "assignmentId" = ANY(${works.map((work) => work.userId + work.assignmentId)}::text[])
    ORDER BY array_position(${idsOf(view.questions)}::uuid[], "questionId"), ordinal`;
  const questions = new Map(view.questions.map((question) => [question.id, describeQuestion(question)]));

  return {
    course: view.course,
    ...counts,
    from: selection.from,
    before: selection.before,
    assignment: scope.assignmentId ? view.assignments[0] : undefined,
    description,
    rows: works.map(({ userId, name, assignmentId, score, awaiting }) => ({
      student: { id: userId, name },
      assignment: {
        id: assignmentId,
        title: found(view.assignments.find(({ id }) => id === assignmentId)).title,
      },
      score,
      awaiting,
      tries: tries
        .filter((one) => one.userId === userId && one.assignmentId === assignmentId)
        .map(({ questionId, problem, number, ordinal, score }) => ({
          question: found(questions.get(questionId)),
          problem,
          number,
          ordinal,
          score,
        })),
    })),
  };
}

export type SubmissionList = Awaited<ReturnType<typeof listSubmissions>>;
