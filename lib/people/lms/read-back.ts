import * as z from "zod";
import { plusMinutes } from "../../coursework/terms/terms.ts";
import { sql } from "../../platform/database/sql.ts";
import { userIdSchema } from "./members.ts";
import type { DetailedLink } from "./score-states.ts";
import { openService, readPages, underLineItem } from "./services.ts";
import { SCOPE } from "./vocabulary.ts";

/* Moodle answers 200 to a score for a grade that someone has edited there, and ignores it. Only its results show that. */

const MEDIA_TYPE = "application/vnd.ims.lis.v2.resultcontainer+json";
const REST_MINUTES = 10;
/** An LMS may keep only two decimals. */
const ROUNDING = 0.0051;

const resultSchema = z.object({
  userId: userIdSchema,
  resultScore: z.number().nullish(),
  resultMaximum: z.number().nullish(),
});
type Result = z.infer<typeof resultSchema>;

const sentRow = z.object({ subject: z.string(), earned: z.number().nullable(), points: z.number() });

/** The column may be out of other points than ours. */
function compare({ earned, points }: z.infer<typeof sentRow>, result: Result | undefined) {
  const score = result?.resultScore ?? null;
  if (score === null || earned === null) return { differs: score !== earned, shown: null };
  const scale = (result?.resultMaximum || 1) / points;
  const differs = Math.abs(score - earned * scale) > ROUNDING;
  return { differs, shown: differs ? score / scale : null };
}

export const isDueForReading = ({ readAt }: DetailedLink) =>
  readAt === null || plusMinutes(readAt, REST_MINUTES) < new Date();

/** Notes which of the grades that the LMS accepted are not what it shows. Says whether there were any. */
export async function readBack(
  { id: linkId, context }: DetailedLink,
  lineItemUrl: string,
  signal?: AbortSignal,
): Promise<boolean> {
  const sent = await sql.rows(sentRow)`
    SELECT subject, earned, points FROM "LtiScore" WHERE "linkId" = ${linkId}::uuid AND accepted`;
  if (sent.length === 0) return false;
  const call = await openService(context.platform, SCOPE.results, signal);
  const pages = await readPages(
    call,
    underLineItem(lineItemUrl, "results"),
    MEDIA_TYPE,
    z.array(resultSchema),
  );
  const results = new Map(pages.flat().map((result) => [result.userId, result]));
  const found = sent.map((score) => ({
    subject: score.subject,
    ...compare(score, results.get(score.subject)),
  }));
  await sql.run`
    UPDATE "LtiScore" l SET differs = n.differs, shown = n.shown
    FROM json_populate_recordset(NULL::"LtiScore", ${JSON.stringify(found)}::json) n
    WHERE l."linkId" = ${linkId}::uuid AND l.subject = n.subject AND (l.differs, l.shown) IS DISTINCT FROM (n.differs, n.shown)`;
  return true;
}
