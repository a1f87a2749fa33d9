import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { sql } from "../../platform/database/sql.ts";
import { listOwnAppeals } from "../grades/appeal-lists.ts";
import { mayExtend, visibleTo } from "../terms/access.ts";
import { DUE_GRACE_MS } from "../terms/terms.ts";
import { summarise, type AssignmentSummary } from "./listing.ts";

/* A student's home page: what they have yet to hand in, and what has come back. */

const MOST_RECENT = 4;

const recentRow = z.object({ id: z.string(), replied: z.boolean() });

/** The student's latest work, newest first: a few whose marks seem out, and a few that seem held. This only chooses what to read. */
const findRecent = (actor: Actor, now: Date) => sql.rows(recentRow)`
  WITH events AS (
    SELECT a."assignmentId" AS id, greatest(a."finishedAt", s."submittedAt", w."markedAt", p."repliedAt") AS at,
      p."repliedAt" IS NOT NULL AS replied
    FROM "Attempt" a
    JOIN "Variant" v ON v."attemptId" = a.id
    LEFT JOIN "Submission" s ON s."variantId" = v.id
    LEFT JOIN "WrittenAnswer" w ON w."submissionId" = s.id
    LEFT JOIN "Appeal" p ON p."variantId" = v.id
    WHERE a."userId" = ${actor.id}::uuid AND NOT a.preview
    UNION ALL
    SELECT q."assignmentId", o."setAt", false FROM "ScoreOverride" o JOIN "Question" q ON q.id = o."questionId"
    WHERE o."userId" = ${actor.id}::uuid
  ), work AS (
    SELECT t.id, bool_or(replied) AS replied, greatest(max(at), CASE t.marks
      WHEN 'afterDue' THEN greatest(t."dueAt", t."lateUntil")
      WHEN 'onRelease' THEN greatest(t."dueAt", t."lateUntil", coalesce(t."releasedAt", 'infinity')) END) AS at
    FROM events JOIN "Assignment" t USING (id) JOIN "Course" c ON c.id = t."courseId"
    WHERE c."archivedAt" IS NULL AND at IS NOT NULL GROUP BY t.id
  )
  SELECT id, replied FROM (SELECT *, row_number() OVER (PARTITION BY at > ${now} ORDER BY at DESC, id DESC) AS place FROM work) ranked
  WHERE place <= ${MOST_RECENT} ORDER BY at DESC, id DESC`;

function mayBeOpen(actor: Actor, now: Date) {
  const stillOnTime = { gte: new Date(now.getTime() - DUE_GRACE_MS) };
  return [
    { dueAt: stillOnTime },
    { lateUntil: stillOnTime },
    { extensions: { some: mayExtend(actor) } },
    { attempts: { some: { userId: actor.id, finishedAt: null, endsAt: { gte: now } } } },
  ];
}

/** The next time that matters to someone who has yet to hand it in. */
export const deadlineOf = ({ endsAt, phase, lateUntil, dueAt }: AssignmentSummary) =>
  endsAt ?? (phase === "late" ? lateUntil : null) ?? dueAt;

const isToDo = ({ phase, mode, unanswered, unsubmitted }: AssignmentSummary) =>
  (phase === "open" || phase === "late") && (mode === "exam" || unanswered > 0 || unsubmitted > 0);

const soonestBy =
  (timeOf: (one: AssignmentSummary) => Date) => (a: AssignmentSummary, b: AssignmentSummary) =>
    timeOf(a).getTime() - timeOf(b).getTime();

/** Each assignment is in one list at most. Marks and replies come from the summaries, which hold them back until they are due. */
export async function viewAgenda(actor: Actor, now = new Date()) {
  const recent = await findRecent(actor, now);
  const wanted = [...mayBeOpen(actor, now), { id: { in: recent.map(({ id }) => id) } }];
  const all = await summarise(actor, { AND: [visibleTo(actor, ["student"]), { OR: wanted }] }, now);
  const counting = all.filter(({ excused }) => !excused);
  const places = new Map(recent.map(({ id }, index) => [id, index]));
  const place = ({ id }: AssignmentSummary) => places.get(id) ?? recent.length;
  const done = counting
    .filter((one) => one.phase !== "upcoming" && !isToDo(one))
    .sort((one, other) => place(one) - place(other));
  const replied = counting.filter(
    ({ id, marksDue }) => marksDue && recent.some((one) => one.id === id && one.replied),
  );
  const appeals = await listOwnAppeals(
    actor,
    replied.map(({ id }) => id),
  );
  return {
    toDo: counting.filter(isToDo).sort(soonestBy(deadlineOf)),
    upcoming: counting.filter(({ phase }) => phase === "upcoming").sort(soonestBy(({ opensAt }) => opensAt)),
    returned: done.filter(({ earned }) => earned !== null),
    waiting: done.filter(
      ({ earned, answered, phase }) => earned === null && (answered > 0 || phase === "finished"),
    ),
    replies: appeals
      .filter(({ reply }) => reply !== null)
      .toReversed()
      .slice(0, MOST_RECENT)
      .map(({ id, assignment, ownPosition, problem, state }) => ({
        id,
        assignment,
        ownPosition,
        problem,
        state,
      })),
  };
}

export type Agenda = Awaited<ReturnType<typeof viewAgenda>>;
