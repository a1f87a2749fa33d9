import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { MEMBERS } from "../../access/courses.ts";
import { db } from "../../platform/database/client.ts";
import { sql } from "../../platform/database/sql.ts";
import { found } from "../../platform/refusal.ts";
import { readRoom, whyBarred } from "../attempts/admission.ts";
import { correctionsOn } from "../attempts/corrections.ts";
import { refuseDuringExam } from "../attempts/exam-lock.ts";
import { finishExpiredExams } from "../attempts/finish.ts";
import { attemptKey } from "../attempts/start.ts";
import { hasUnsent } from "../attempts/unsent.ts";
import { findUnsubmitted } from "../attempts/unsubmitted.ts";
import { pointsOf } from "../grades/grade.ts";
import { dealtTo, isDealtAtRandom, poolOf } from "../questions/dealing.ts";
import { designOf, describeQuestion, isFixed } from "../questions/plan.ts";
import { rewordedSince } from "../questions/wording.ts";
import { writtenOf } from "../questions/written.ts";
import { requireAssignment } from "../terms/access.ts";
import { examClosedBecause, standingOf } from "../terms/policy.ts";
import { isUnfinished, withOwnTries, endOfMinute } from "../terms/terms.ts";
import { WITH_PROGRESS, ownGrade, ownPhase, triesIn, variantsOn } from "./progress.ts";

const factsRow = z.object({ started: z.boolean(), overridden: z.boolean(), excused: z.boolean() });

/** A class that waits for its exam has none of these, and learns so from one statement. */
async function readOwnFacts(key: ReturnType<typeof attemptKey>, now: Date) {
  const { assignmentId, userId, preview } = key;
  const [row] = await sql.rows(factsRow)`
    SELECT EXISTS (SELECT FROM "Attempt" WHERE "assignmentId" = ${assignmentId}::uuid AND "userId" = ${userId}::uuid) AS started,
      EXISTS (SELECT FROM "ScoreOverride" WHERE "userId" = ${userId}::uuid) AS overridden,
      EXISTS (SELECT FROM "Excusal" WHERE "assignmentId" = ${assignmentId}::uuid AND "userId" = ${userId}::uuid) AS excused`;
  const { started, overridden, excused } = found(row);
  if (started) await finishExpiredExams(key, now);
  const attempt = started ? await db().attempt.findFirst({ where: key, include: WITH_PROGRESS }) : null;
  const overrides =
    overridden && !preview
      ? await db().scoreOverride.findMany({ where: { userId, question: { assignmentId } } })
      : [];
  return { attempt: attempt ?? undefined, overrides, excused };
}

/** An assignment as its taker sees it: their own terms, the questions and their standing on each. */
export async function viewAssignment(actor: Actor, assignmentId: string, now = new Date()) {
  const assignment = await requireAssignment(actor, assignmentId, MEMBERS);
  const { id, title, instructions, publishedAt, course, terms } = assignment;
  const key = attemptKey(actor, assignment);
  const { attempt, overrides, excused } = await readOwnFacts(key, now);
  const isSitting = isUnfinished(attempt);
  // One exam never keeps a student from another.
  const isToBeSat = terms.mode === "exam" && !attempt && ownPhase(terms, attempt, now) !== "closed";
  if (!key.preview && !isSitting && !isToBeSat) await refuseDuringExam(actor, now, course.id);
  const barred = isSitting ? whyBarred(actor, await readRoom(actor, id)) : undefined;
  const grade = ownGrade(terms, assignment.questions, attempt, overrides, now);
  const phase = key.preview ? "open" : ownPhase(terms, attempt, now);

  const unsubmitted = await findUnsubmitted(attempt && terms.mode === "homework" ? [attempt.id] : []);

  const dealt = dealtTo(assignment.questions, attempt, (id) =>
    overrides.some(({ questionId }) => questionId === id),
  );
  // Staff who are not trying it out see every question of a pool.
  const listed = key.preview && !attempt ? assignment.questions : dealt;

  const questions = listed.map((question, index) => {
    const variants = variantsOn(attempt, question.id);
    const current = variants.at(-1);
    const tries = triesIn(variants);
    const fixed = isFixed(question);
    return {
      ...describeQuestion(question),
      position: index + 1,
      pool: key.preview ? poolOf(question) : undefined,
      reworded: rewordedSince(question, attempt) !== undefined,
      fixed,
      dropped: question.dropped,
      variantId: current?.id,
      /** Every problem that they have had for it, oldest first. */
      variantIds: variants.map((variant) => variant.id),
      hasDraft: Boolean(current?.draft),
      /** The draft says something that was never submitted. */
      unsubmitted: current !== undefined && unsubmitted.has(current.id),
      /** A browser has told of work that came too late. */
      unsent: current !== undefined && hasUnsent(current),
      submitted: tries.length > 0,
      grade: grade?.questions.find(({ questionId }) => questionId === question.id),
      standing:
        attempt &&
        current &&
        standingOf(
          withOwnTries(terms, designOf(question).tries),
          attempt,
          { ...current, superseded: false, fixed, written: writtenOf(question) !== undefined, tries },
          now,
        ),
    };
  });
  const dealtAtRandom = isDealtAtRandom(assignment);
  // What will be asked is not for reading before the opening time, nor before an exam's clock starts or the deal.
  const sealed =
    phase === "upcoming" ||
    barred !== undefined ||
    ((terms.mode === "exam" || dealtAtRandom) && !attempt && !key.preview);
  return {
    ...terms,
    id,
    title,
    publishedAt,
    phase,
    grade,
    excused,
    extended: terms.dueAt > assignment.dueAt,
    preview: key.preview,
    started: attempt !== undefined,
    sitting: attempt?.endsAt
      ? { closedBecause: attempt.finishedAt && examClosedBecause(attempt, now), endsAt: attempt.endsAt }
      : undefined,
    course: {
      id: course.id,
      title: course.title,
      timeZone: course.timeZone,
      role: course.role,
      assistantsExtend: course.assistantsExtend,
      simulated: course.simulated,
    },
    instructions: phase === "upcoming" ? "" : instructions,
    /** Why this request may not have the exam that is running. */
    barred,
    corrections: attempt?.endsAt && !barred ? await correctionsOn(actor, attempt.id) : [],
    dealtAtRandom,
    hasOwnTries: assignment.questions.some(
      (question) => (designOf(question).tries ?? terms.tries) !== terms.tries,
    ),
    questionCount: dealt.length,
    fixedCount: dealt.filter(isFixed).length,
    /** For a page that is left open. A preview ignores the calendar. */
    closes: {
      at: key.preview ? Number.MAX_SAFE_INTEGER : endOfMinute(terms.lateUntil ?? terms.dueAt).getTime(),
      now: now.getTime(),
    },
    points: pointsOf(assignment.questions),
    questions: sealed ? [] : questions,
  };
}

export type AssignmentView = Awaited<ReturnType<typeof viewAssignment>>;
