import * as z from "zod";
import type { Answer, Part } from "../../exercises/parts/part.ts";
import { sql, verbatim } from "../../platform/database/sql.ts";
import { found } from "../../platform/refusal.ts";

/** As many as can be read from the back of the room. */
const MOST_GROUPS = 5;

/** Right answers go together, then those of one wrong rule, and the rest only with their like. */
const GROUP = verbatim(`CASE WHEN score = 1 THEN '' ELSE coalesce(misconceptions[1], md5(answer::text)) END`);

const groupRow = z.object({
  right: z.boolean(),
  rule: z.string().nullable(),
  possibly: z.boolean(),
  first: z.int(),
  second: z.int(),
  answer: z.custom<Answer>(),
  alike: z.int(),
});

const totalsRow = z.object({
  first: z.int(),
  second: z.int(),
  both: z.int(),
  changed: z.int(),
  mended: z.int(),
  spoilt: z.int(),
});

const isTyped = (part: Part) =>
  ["text", "value", "blanks", "schedule"].includes(part.type) ||
  (part.type === "table" && part.columns.some(({ accepts }) => accepts));

/** The marked votes of a poll, with nothing of who gave them. The order is the first vote's, so it tells nothing of the key. */
export async function tallyOf(pollId: string, parts: readonly Part[]) {
  const rows = await sql.rows(groupRow)`
    WITH answers AS (
      SELECT ${GROUP} AS key, answer, max(misconceptions[1]) AS rule, bool_and(misconceptions[1] = ANY(possibly)) AS possibly,
        count(*) FILTER (WHERE round = 1) AS first, count(*) FILTER (WHERE round = 2) AS second,
        count(DISTINCT "userId") AS students
      FROM "Vote" WHERE "pollId" = ${pollId}::uuid AND score IS NOT NULL GROUP BY 1, 2
    ), largest AS (
      SELECT key, key = '' AS "right", max(rule) AS rule, coalesce(bool_and(possibly), false) AS possibly,
        sum(first)::int AS first, sum(second)::int AS second, max(students)::int AS alike,
        (array_agg(answer ORDER BY students DESC, answer))[1] AS answer
      FROM answers GROUP BY key
      ORDER BY key = '' DESC, sum(first + second) DESC, max(rule) IS NULL, key LIMIT ${MOST_GROUPS}
    )
    SELECT * FROM largest ORDER BY first DESC, second DESC, md5(answer::text)`;
  const [totals] = await sql.rows(totalsRow)`
    SELECT count(one.score)::int AS first, count(two.score)::int AS second, count(one.score + two.score)::int AS "both",
      count(*) FILTER (WHERE one.answer <> two.answer)::int AS changed,
      count(*) FILTER (WHERE one.score < 1 AND two.score = 1)::int AS mended,
      count(*) FILTER (WHERE one.score = 1 AND two.score < 1)::int AS spoilt
    FROM (SELECT * FROM "Vote" WHERE "pollId" = ${pollId}::uuid AND round = 1 AND score IS NOT NULL) one
    FULL JOIN (SELECT * FROM "Vote" WHERE "pollId" = ${pollId}::uuid AND round = 2 AND score IS NOT NULL) two USING ("userId")`;

  // What one student alone typed may be a name, so it stays among the others.
  const mayShow = (row: (typeof rows)[number]) =>
    row.right || row.rule !== null || row.alike > 1 || !parts.some(isTyped);
  const groups = rows.filter(mayShow).map(({ alike, ...group }) => group);
  const rest = (round: "first" | "second") =>
    found(totals)[round] - groups.reduce((sum, group) => sum + group[round], 0);
  return { groups, others: { first: rest("first"), second: rest("second") }, totals: found(totals) };
}
