import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { direction, paging, searchWords, sorting, type ListQuery, type Sorting } from "../../access/lists.ts";
import { db } from "../../platform/database/client.ts";
import { timeInJson } from "../../platform/database/json.ts";
import { fragment, survey } from "../../platform/database/sql.ts";
import { found } from "../../platform/refusal.ts";
import { isGuarded } from "../attempts/admission.ts";
import type { AssignmentOfActor } from "../terms/access.ts";
import { GRACE_MS } from "../terms/terms.ts";
import { requireExam } from "./invigilation.ts";
import { startCodeOf } from "./room.ts";

/* What Live shows. PostgreSQL counts the class, and only one page of it is read. */

const STATES = ["not-started", "working", "handed-in", "time-up"] as const;
const MOST_NAMED = 10;
const MOST_ADDITIONS = 20;

const ORDERS = {
  attention: fragment`urgency`,
  name: fragment`"nameKey" COLLATE "C"`,
  section: fragment`name_key(section) COLLATE "C"`,
  state: fragment`array_position(${STATES}::text[], state)`,
  ends: fragment`"endsAt"`,
  begun: fragment`begun`,
  saved: fragment`"savedAt"`,
};

const COLUMNS = ["attention", "name", "section", "state", "ends", "begun", "saved"] as const;

/** Everyone for whom the exam is set, or who has started it. A lower `urgency` needs staff sooner, and null not at all. */
const takersOf = (exam: AssignmentOfActor, now: Date) => fragment`
  facts AS (
    SELECT u.id, u.name, u.email, u."nameKey", e.section, coalesce(a."finishedAt", a."endsAt") AS "endsAt", a."addedTime",
      CASE WHEN a."endsAt" IS NULL THEN 'not-started'
        WHEN a."finishedAt" < a."endsAt" THEN 'handed-in'
        WHEN a."finishedAt" IS NOT NULL OR a."endsAt" < ${new Date(now.getTime() - GRACE_MS)} THEN 'time-up'
        ELSE 'working' END AS state,
      w.*, seen.*, r."deviceId", coalesce(r."anyNetwork", false) AS "anyNetwork"
    FROM "Enrolment" e
    JOIN "User" u ON u.id = e."userId"
    LEFT JOIN "Attempt" a ON a."assignmentId" = ${exam.id}::uuid AND a."userId" = u.id AND NOT a.preview
    LEFT JOIN "Admission" r ON r."assignmentId" = ${exam.id}::uuid AND r."userId" = u.id
    CROSS JOIN LATERAL (
      SELECT (count(*) FILTER (WHERE d.answer <> '{}'))::int AS begun, max(d."savedAt") AS "savedAt",
        coalesce(bool_or(EXISTS (
          SELECT 1 FROM "Submission" s LEFT JOIN "Mark" m ON m."submissionId" = s.id
          WHERE s."variantId" = v.id AND m."submissionId" IS NULL
        )), false) AS unmarked,
        coalesce(bool_or(v."unsentAt" > coalesce(d."savedAt", '-infinity')), false) AS unsent,
        count(v."solutionShownAt") > 0 AS "sawSolution"
      FROM "Variant" v LEFT JOIN "Draft" d ON d."variantId" = v.id
      WHERE v."attemptId" = a.id
    ) w
    CROSS JOIN LATERAL (
      SELECT count(*) > 1 AND bool_or(x."firstSeenAt" > coalesce(r."movedAt", '-infinity')) AS "hasNewDevice",
        coalesce(bool_or(x.outside AND x.id = coalesce(r."deviceId", x.id)), false) AS "isOutside"
      FROM "ExamDevice" x WHERE x."assignmentId" = ${exam.id}::uuid AND x."userId" = u.id
    ) seen
    WHERE e."courseId" = ${exam.courseId}::uuid AND e.role = 'student' AND e."removedAt" IS NULL AND (
      a.id IS NOT NULL OR (
        NOT EXISTS (SELECT 1 FROM "Excusal" WHERE "assignmentId" = ${exam.id}::uuid AND "userId" = u.id)
        AND (${exam.forEveryone}::boolean
          OR EXISTS (SELECT 1 FROM "Addressee" WHERE "assignmentId" = ${exam.id}::uuid AND "userId" = u.id))))
  ), signs AS (
    SELECT *, state = 'working' AND "hasNewDevice" AS "newDevice",
      state IN ('not-started', 'working') AND "isOutside" AND NOT "anyNetwork" AND ${exam.networks !== ""}::boolean AS "offNetwork",
      unsent AND state <> 'working' AND NOT "sawSolution" AS rescuable
    FROM facts
  ), takers AS MATERIALIZED (
    SELECT *, CASE WHEN "offNetwork" OR ("newDevice" AND ${isGuarded(exam)}::boolean) THEN 1
      WHEN rescuable THEN 2 WHEN "newDevice" THEN 3 WHEN unmarked THEN 4 END AS urgency
    FROM signs
  )`;

const takerInJson = z.object({
  id: z.string(),
  name: z.string(),
  section: z.string().nullable(),
  state: z.enum(STATES),
  /** When it ended, or else when it will. */
  endsAt: timeInJson.nullable(),
  addedMinutes: z.int(),
  begun: z.int(),
  savedAt: timeInJson.nullable(),
  unmarked: z.boolean(),
  /** Their browser has told of work that came too late, and nothing has been saved since. */
  unsent: z.boolean(),
  sawSolution: z.boolean(),
  /** A further device has asked for their running exam since staff last chose one. */
  newDevice: z.boolean(),
  offNetwork: z.boolean(),
  anyNetwork: z.boolean(),
  deviceId: z.string().nullable(),
  devices: z.array(
    z.object({ id: z.string(), agent: z.string(), address: z.string(), firstSeenAt: timeInJson }),
  ),
});

const boardRow = z.object({
  counts: z.partialRecord(z.enum(STATES), z.int()),
  attention: z.int(),
  withSections: z.boolean(),
  matching: z.int(),
  rescuable: z.object({ count: z.int(), names: z.array(z.string()) }),
  /** What can still be taken back, oldest first, each with one of those who have it and their number. */
  additions: z.array(
    z.object({ id: z.string(), at: timeInJson, minutes: z.int(), name: z.string(), count: z.int() }),
  ),
  students: z.array(takerInJson),
});

async function readBoard(
  exam: AssignmentOfActor,
  search: string | undefined,
  sort: Sorting<(typeof COLUMNS)[number]>,
  { offset, limit }: ReturnType<typeof paging>,
  now: Date,
) {
  const order = fragment`${ORDERS[sort.by]} ${direction(sort)}, ${ORDERS.name}, id`;
  const [board] = await survey.rows(boardRow)`
    WITH ${takersOf(exam, now)}, matching AS (
      SELECT * FROM takers WHERE has_words(concat_ws(' ', name, email, section), ${searchWords(search)}::text[])
    )
    SELECT count(urgency)::int AS attention, count(section) > 0 AS "withSections",
      (SELECT count(*)::int FROM matching) AS matching,
      (SELECT coalesce(json_object_agg(state, n), '{}') FROM (SELECT state, count(*) AS n FROM takers GROUP BY state) c) AS counts,
      json_build_object('count', count(*) FILTER (WHERE rescuable), 'names', ARRAY(
        SELECT name FROM takers WHERE rescuable ORDER BY ${ORDERS.name} LIMIT ${MOST_NAMED})) AS rescuable,
      (SELECT coalesce(json_agg(latest ORDER BY at, place), '[]') FROM (
        SELECT x.id, x.at, x.minutes, min(x.place) AS place, min(name) AS name, count(*)
        FROM takers, ROWS FROM (jsonb_to_recordset("addedTime") AS (id text, at timestamptz, minutes int))
          WITH ORDINALITY AS x(id, at, minutes, place)
        WHERE state = 'working' AND x.minutes > 0
        GROUP BY x.id, x.at, x.minutes ORDER BY x.at DESC, place DESC LIMIT ${MOST_ADDITIONS}) latest) AS additions,
      (SELECT coalesce(jsonb_agg(to_jsonb(p) || jsonb_build_object(
          'addedMinutes', (SELECT coalesce(sum(minutes), 0) FROM jsonb_to_recordset(p."addedTime") AS x(minutes int)),
          'devices', ARRAY(SELECT to_jsonb(x) FROM "ExamDevice" x
            WHERE x."assignmentId" = ${exam.id}::uuid AND x."userId" = p.id ORDER BY x."firstSeenAt", x.id)
        ) ORDER BY ${order}), '[]')
        FROM (SELECT * FROM matching ORDER BY ${order} OFFSET ${offset} LIMIT ${limit}) p) AS students
    FROM takers`;
  return found(board);
}

/** How the class stands, and the page of it that `search`, `sort` and `page` ask for. By default, those who need staff come first. */
export async function watchExam(actor: Actor, assignmentId: string, query: ListQuery = {}, now = new Date()) {
  const assignment = await requireExam(actor, assignmentId);
  const sort = sorting(COLUMNS, query.sort);
  const read = (count: number) => readBoard(assignment, query.search, sort, paging(count, query.page), now);
  // The count comes with the page, so only a page past the end takes a second reading.
  const asked = await read(2 ** 31);
  const { matching, ...board } =
    asked.students.length === 0 && asked.matching > 0 ? await read(asked.matching) : asked;
  const { page, pages } = paging(matching, query.page);
  const corrections = await db().correction.findMany({
    where: { assignmentId: assignment.id },
    orderBy: { sentAt: "asc" },
    select: { id: true, text: true, sentAt: true, question: { select: { position: true } } },
  });
  return { assignment, ...board, sort, page, pages, corrections, startCode: await startCodeOf(assignment) };
}
