import * as z from "zod";
import type { Answer } from "../../exercises/parts/part.ts";
import { db } from "../../platform/database/client.ts";
import { sql } from "../../platform/database/sql.ts";
import { log } from "../../platform/log.ts";
import { readContent } from "./content.ts";
import { judgeAnswersOffThread } from "./posing.ts";

const ANSWERS_AT_ONCE = 100;

const answerRow = z.object({ answer: z.custom<Answer>() });

/**
 * Marks the votes of the rounds that have closed, once for each distinct answer. Whoever finds some unmarked does it,
 * so a process that dies half-way loses nothing.
 */
export async function markVotes(pollId: string): Promise<void> {
  const poll = await db().poll.findUnique({ where: { id: pollId } });
  if (!poll) return;
  const lastClosed = poll.phase === "voting" ? poll.round - 1 : poll.round;
  let after = {};
  for (;;) {
    const rows = await sql.rows(answerRow)`
      SELECT DISTINCT answer FROM "Vote" WHERE "pollId" = ${pollId}::uuid AND round <= ${lastClosed} AND score IS NULL
        AND answer > ${JSON.stringify(after)}::jsonb
      ORDER BY answer LIMIT ${ANSWERS_AT_ONCE}`;
    if (rows.length === 0) return;
    const answers = rows.map(({ answer }) => answer);
    const marks = await judgeAnswersOffThread(pollId, readContent(poll.content), answers);
    if (marks.length < answers.length) log.error({ poll: pollId }, "some votes could not be marked");
    after = answers.at(-1) ?? after;
    // Two markers take the rows in one order, so neither waits for the other in a circle.
    await sql.run`
      WITH due AS (
        SELECT v.round, v."userId", m.score, m.misconceptions, m.possibly
        FROM "Vote" v JOIN jsonb_to_recordset(${JSON.stringify(marks)}::jsonb)
          AS m(answer jsonb, score float8, misconceptions text[], possibly text[]) USING (answer)
        WHERE v."pollId" = ${pollId}::uuid AND v.round <= ${lastClosed} AND v.score IS NULL
        ORDER BY v.round, v."userId" FOR NO KEY UPDATE OF v
      )
      UPDATE "Vote" v SET score = due.score, misconceptions = due.misconceptions, possibly = due.possibly
      FROM due WHERE v."pollId" = ${pollId}::uuid AND v.round = due.round AND v."userId" = due."userId"`;
  }
}
