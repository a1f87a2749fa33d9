import * as z from "zod";
import { KINDS } from "../../exercises/kinds/index.ts";
import { fragment, survey } from "../../platform/database/sql.ts";
import { found } from "../../platform/refusal.ts";
import { asksIn } from "./asks.ts";
import { fillProfiles } from "./profiles.ts";
import { ALWAYS, marksAndVotes, sightings } from "./relations.ts";
import { idsOf, questionIn, type ClassView } from "./scope.ts";

/**
 * Defines `sighting`, and `evidence`: for each student and wrong rule, when they last could have shown it and when they
 * last did. An exam's answers all come at one instant, and then the one that shows it counts.
 */
function withEvidence(view: ClassView, only: string | undefined) {
  const tries = marksAndVotes(view);
  const isWanted = only === undefined ? ALWAYS : fragment`misconception = ${only}`;
  const canShow = only === undefined ? ALWAYS : fragment`profile -> 'exposes' ? ${only}`;
  return fragment`
    WITH sighting AS MATERIALIZED (
      SELECT misconception, "userId", "assignmentId", "questionId", id, problem, number, "submittedAt", score
      FROM ${sightings(tries)} t WHERE counts),
    evidence AS (
      SELECT misconception, "userId", max("shownAt") AS "shownAt", max("shownAt") = max("testedAt") AS holds
      FROM (
        SELECT misconception, "userId", "submittedAt" AS "testedAt", "submittedAt" AS "shownAt" FROM sighting
        UNION ALL
        SELECT jsonb_array_elements_text(profile -> 'exposes'), "userId", "submittedAt", NULL
        FROM ${tries} t WHERE counts AND ${canShow}) chances
      WHERE ${isWanted}
      GROUP BY misconception, "userId")`;
}

const rankingRow = z.object({
  id: z.string(),
  /** Students who answered a problem on which it can show. */
  tested: z.int(),
  /** Those who showed it at any time. */
  showed: z.int(),
  /** Those who showed it the last time that they could. */
  still: z.int(),
  /** Null for one that only a live quiz has brought out. */
  example: z.object({ submissionId: z.string(), questionId: z.string() }).nullable(),
});

function describe(view: ClassView, { example, ...row }: z.infer<typeof rankingRow>) {
  const isIt = (wrong: { id: string }) => wrong.id === row.id;
  const question = example && questionIn(view, example.questionId);
  const kinds = question ? asksIn(question).map(({ kind }) => kind) : KINDS;
  const askIndex = kinds.findIndex(({ misconceptions }) => misconceptions.some(isIt));
  const kind = kinds[askIndex];
  const known = kind?.misconceptions.find(isIt);
  if (!kind || !known) return undefined;
  return {
    ...row,
    kindId: kind.id,
    topic: kind.topic,
    name: known.name,
    correction: known.correction,
    /** `askIndex` is of the ask that can show it. */
    example: question ? { submissionId: example.submissionId, question, askIndex } : undefined,
  };
}

/**
 * Those that most students still hold come first. An example comes with its solution, so one that nobody can still
 * answer is best. The clearest of those has no other diagnosis, and as little else wrong as can be.
 */
export async function rankMisconceptions(view: ClassView, only?: string) {
  await fillProfiles(view);
  const rows = await survey.rows(rankingRow)`
    ${withEvidence(view, only)},
    example AS MATERIALIZED (
      SELECT DISTINCT ON (misconception) misconception, json_build_object('submissionId', id, 'questionId', "questionId") AS clearest
      FROM (
        SELECT *, rank() OVER (PARTITION BY misconception ORDER BY open, diagnoses, score DESC) AS place FROM (
          SELECT *, "assignmentId" = ANY(${view.stillOpen}::uuid[]) AS open, count(*) OVER (PARTITION BY id) AS diagnoses
          FROM sighting WHERE id IS NOT NULL) t) t
      WHERE place = 1
      ORDER BY misconception, (SELECT "nameKey" FROM "User" WHERE id = "userId") COLLATE "C", "userId",
        array_position(${idsOf(view.questions)}::uuid[], "questionId"), problem, number)
    SELECT misconception AS id, count(*)::int AS tested, count("shownAt")::int AS showed,
      count(*) FILTER (WHERE holds)::int AS still,
      (SELECT clearest FROM example WHERE example.misconception = evidence.misconception) AS example
    FROM evidence GROUP BY misconception HAVING count("shownAt") > 0`;
  return rows
    .flatMap((row) => describe(view, row) ?? [])
    .sort((a, b) => b.still - a.still || b.showed - a.showed || a.id.localeCompare(b.id));
}

export type RankedMisconception = NonNullable<ReturnType<typeof describe>>;

export const findMisconception = (id: string) =>
  KINDS.flatMap((kind) => kind.misconceptions).find((one) => one.id === id);

export const requireRanked = async (view: ClassView, id: string) =>
  found((await rankMisconceptions(view, found(findMisconception(id)).id))[0]);

const holderRow = z.object({ userId: z.string() });

/** The ids of the students who still hold it. */
export async function findHolders(view: ClassView, id: string): Promise<string[]> {
  await fillProfiles(view);
  const rows = await survey.rows(
    holderRow,
  )`${withEvidence(view, id)} SELECT "userId" FROM evidence WHERE holds`;
  return rows.map(({ userId }) => userId);
}
