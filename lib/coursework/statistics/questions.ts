import { setImmediate as letOthersRun } from "node:timers/promises";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF } from "../../access/courses.ts";
import { profileSchema } from "../../exercises/profile.ts";
import { survey } from "../../platform/database/sql.ts";
import { found } from "../../platform/refusal.ts";
import { dealtTo, poolOf } from "../questions/dealing.ts";
import { describeQuestion } from "../questions/plan.ts";
import { requireAssignment } from "../terms/access.ts";
import { judgeFairness } from "./fairness.ts";
import { nameFeature, nameValues } from "./feature-names.ts";
import { analyseOffThread } from "./item-analysis.ts";
import { fillProfiles } from "./profiles.ts";
import { readingOf } from "./readings.ts";
import { marks, numbered, works } from "./relations.ts";
import { idsOf, openClass, type ClassView, type Question } from "./scope.ts";

const takerRow = z.object({ userId: z.string(), dealt: z.string() });

/**
 * Those who answered something or finished the exam, each with the questions that they were dealt. A blank counts as 0,
 * which would wrong a student whose only answer to a question could not be marked.
 */
async function loadTakers(view: ClassView, counted: readonly Question[]) {
  const rows = await survey.rows(takerRow)`
    SELECT g."userId", coalesce(array_to_string(a.dealt, ','), '') AS dealt FROM ${works(view)} AND (
      SELECT (a."finishedAt" IS NOT NULL OR bool_or(marked))
        AND count(*) FILTER (WHERE NOT marked AND "questionId" = ANY(${idsOf(counted)}::uuid[])) = 0
      FROM (
        SELECT v."questionId", count(m.score) > 0 AS marked
        FROM "Variant" v JOIN "Submission" s ON s."variantId" = v.id LEFT JOIN "Mark" m ON m."submissionId" = s.id
        WHERE v."attemptId" = a.id GROUP BY v."questionId") answered)
    ORDER BY g."userId"`;
  const undealt = idsOf(dealtTo(view.questions)).join();
  return rows.map(({ userId, dealt }) => ({ userId, dealt: dealt || undealt }));
}

const firstTryRow = z.object({
  userId: z.string(),
  score: z.number(),
  features: profileSchema.shape.features.nullable(),
});

type FirstTry = z.infer<typeof firstTryRow>;

const loadFirstTries = (view: ClassView, { id }: Question) => survey.rows(firstTryRow)`
  SELECT "userId", score, profile -> 'features' AS features FROM ${numbered(marks(view))} t
  WHERE counts AND "questionId" = ${id}::uuid AND ordinal = 1`;

function fairnessOf(question: Question, firstTries: readonly FirstTry[]) {
  const { verdict, features } = judgeFairness(
    firstTries.flatMap(({ features, score }) => (features ? [{ features, score }] : [])),
  );
  return {
    verdict,
    features: features.map(({ feature, groups, uneven }) => ({
      feature,
      uneven,
      name: nameFeature(question, feature),
      groups: groups.map((group) => ({ ...group, name: nameValues(question, feature, group.values) })),
    })),
  };
}

/** A question at a time, so that only one question's problems are ever in memory. */
async function loadItems(view: ClassView) {
  const counted = view.questions.filter(({ dropped }) => !dropped);
  const takers = await loadTakers(view, counted);
  const items = [];
  for (const question of counted) {
    const firstTries = await loadFirstTries(view, question);
    await letOthersRun();
    const scores = new Map(firstTries.map(({ userId, score }) => [userId, score]));
    items.push({
      question,
      fairness: fairnessOf(question, firstTries),
      max: question.points,
      pool: poolOf(question)?.name,
      marks: takers.map(({ userId, dealt }) =>
        dealt.includes(question.id) ? question.points * (scores.get(userId) ?? 0) : null,
      ),
    });
  }
  return items;
}

/** How well each question worked, on first tries: item analysis, and whether its variants were equally hard. */
export async function analyse(view: ClassView) {
  await fillProfiles(view);
  const loaded = await loadItems(view);
  const { students, alpha, items } = await analyseOffThread(
    view.courseId,
    loaded.map(({ max, pool, marks }) => ({ max, pool, marks })),
  );
  const analysed = items.map((figures, index) => ({ ...found(loaded[index]), ...figures }));
  return {
    students,
    dropped: view.questions.filter(({ dropped }) => dropped).map(({ position }) => position),
    alpha: readingOf("alpha", alpha, students),
    questions: analysed.map(({ question, fairness, students, facility, discrimination, efficiency }) => ({
      ...describeQuestion(question),
      /** Of a question in a pool, only those who were dealt it. */
      students,
      facility: readingOf("facility", facility, students),
      discrimination: readingOf("discrimination", discrimination, students),
      efficiency: readingOf("efficiency", efficiency, students),
      fairness,
    })),
  };
}

export async function analyseQuestions(actor: Actor, assignmentId: string, section?: string) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  const view = await openClass(actor, { courseId: assignment.courseId, assignmentId, section });
  return {
    assignment,
    sections: view.sections,
    stillOpen: view.stillOpen.includes(assignment.id),
    ...(await analyse(view)),
  };
}

export type QuestionAnalysis = Awaited<ReturnType<typeof analyseQuestions>>;
