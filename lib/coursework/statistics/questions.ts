import type { Actor } from "../../access/actor.ts";
import { STAFF } from "../../access/courses.ts";
import { describeQuestion } from "../questions/plan.ts";
import { requireAssignment } from "../terms/access.ts";
import { loadClassWork, type Work } from "./class-work.ts";
import { judgeFairness } from "./fairness.ts";
import { nameFeature, nameValues } from "./feature-names.ts";
import { analyseItems } from "./item-analysis.ts";
import { loadProfiles } from "./profiles.ts";
import { readingOf } from "./readings.ts";
import { groupBy } from "./summary.ts";

/** A blank counts as 0, which would wrong a student whose only answer to a question could not be marked. */
const isAnalysable = ({ grade, answers }: Work) =>
  (answers.length > 0 || Boolean(grade.attempt?.finishedAt)) &&
  grade.questions.every(
    ({ dropped, tries }) => dropped || tries.length === 0 || tries.some(({ mark }) => mark),
  );

/** How well each question worked, on first tries: item analysis, and whether its variants were equally hard. */
export async function analyseQuestions(actor: Actor, assignmentId: string, section?: string) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  const work = await loadClassWork(actor, { courseId: assignment.courseId, assignmentId, section });
  const profiles = await loadProfiles(work);
  const takers = work.works.filter(isAnalysable);
  const byQuestion = groupBy(work.answers, ({ question }) => question.id);

  const { students, alpha, items } = analyseItems(
    assignment.questions
      .filter(({ dropped }) => !dropped)
      .map((question) => ({
        question,
        max: question.points,
        marks: takers.map(
          ({ answers }) =>
            question.points * (answers.find((one) => one.question.id === question.id)?.first.mark.score ?? 0),
        ),
      })),
  );

  function fairnessOf({ id, kind }: { id: string; kind: string }) {
    const { verdict, features } = judgeFairness(
      (byQuestion.get(id) ?? []).flatMap(({ first }) => {
        const features = profiles.get(first.variantId)?.features;
        return features ? [{ features, score: first.mark.score }] : [];
      }),
    );
    return {
      verdict,
      features: features.map(({ feature, groups, uneven }) => ({
        feature,
        uneven,
        name: nameFeature(kind, feature),
        groups: groups.map((group) => ({ ...group, name: nameValues(kind, feature, group.values) })),
      })),
    };
  }

  return {
    assignment,
    students,
    sections: work.sections,
    dropped: assignment.questions.filter(({ dropped }) => dropped).map(({ position }) => position),
    stillOpen: work.stillOpen.has(assignment.id),
    alpha: readingOf("alpha", alpha, students),
    questions: items.map(({ item: { question }, facility, discrimination, efficiency }) => ({
      ...describeQuestion(question),
      facility: readingOf("facility", facility, students),
      discrimination: readingOf("discrimination", discrimination, students),
      efficiency: readingOf("efficiency", efficiency, students),
      fairness: fairnessOf(question),
    })),
  };
}

export type QuestionAnalysis = Awaited<ReturnType<typeof analyseQuestions>>;
