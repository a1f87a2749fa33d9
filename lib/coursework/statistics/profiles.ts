import * as z from "zod";
import { sql, survey } from "../../platform/database/sql.ts";
import { PROFILES_AT_ONCE, profilesOrLog } from "../attempts/profiles.ts";
import { idsOf, type ClassView } from "./scope.ts";

const variantRow = z.object({ id: z.string(), content: z.unknown() });

/** Works out and stores the profile of each answered problem that has none, so that PostgreSQL can read them all. */
export async function fillProfiles({ questions }: ClassView): Promise<void> {
  for (let after: string | undefined = "00000000-0000-0000-0000-000000000000"; after;) {
    const rows: z.infer<typeof variantRow>[] = await survey.rows(variantRow)`
      SELECT id, content FROM "Variant" v
      WHERE "questionId" = ANY(${idsOf(questions)}::uuid[]) AND profile IS NULL AND id > ${after}::uuid
        AND EXISTS (SELECT FROM "Submission" WHERE "variantId" = v.id)
      ORDER BY id LIMIT ${PROFILES_AT_ONCE}`;
    if (rows.length === 0) return;
    const profiles = await profilesOrLog(
      "statistics",
      rows.map(({ content }) => content),
    );
    for (const [index, { id }] of rows.entries()) {
      const profile = profiles[index];
      if (profile)
        await sql.run`UPDATE "Variant" SET profile = ${JSON.stringify(profile)}::jsonb WHERE id = ${id}::uuid`;
    }
    after = rows[PROFILES_AT_ONCE - 1]?.id;
  }
}
