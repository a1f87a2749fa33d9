import * as z from "zod";
import { setImmediate as letOthersRun } from "node:timers/promises";
import { profileSchema, type Profile } from "../../exercises/profile.ts";
import { sql } from "../../platform/database/sql.ts";
import { profileOrLog } from "../attempts/profiles.ts";
import type { ClassWork } from "./class-work.ts";

/** By variant id. */
export type Profiles = ReadonlyMap<string, Profile>;

const variantRow = z.object({ id: z.string(), profile: z.unknown(), content: z.unknown() });

/** The profile of every problem that has been answered. One that was not stored is worked out. */
export async function loadProfiles({ assignments, answers }: ClassWork): Promise<Profiles> {
  const questionIds = assignments.flatMap(({ questions }) => questions.map(({ id }) => id));
  const rows = await sql.rows(variantRow)`
    SELECT id, profile, CASE WHEN profile IS NULL THEN content END AS content
    FROM "Variant" WHERE "questionId" = ANY(${questionIds}::uuid[])`;
  const answered = new Set(answers.flatMap(({ tries }) => tries.map(({ variantId }) => variantId)));
  const profiles = new Map<string, Profile>();
  for (const { id, profile: stored, content } of rows) {
    if (!answered.has(id)) continue;
    if (stored === null) await letOthersRun();
    const profile = stored === null ? profileOrLog(content) : profileSchema.parse(stored);
    if (profile) profiles.set(id, profile);
  }
  return profiles;
}
