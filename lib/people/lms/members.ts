import * as z from "zod";
import type { LtiPlatform } from "../../platform/database/generated/client.ts";
import { personIn, subjectSchema } from "../identities/identities.ts";
import { openService, readPages } from "./services.ts";
import { SCOPE, roleAmong } from "./vocabulary.ts";

const MEDIA_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";

export const userIdSchema = z.union([subjectSchema, z.int().transform(String)]);

const pageSchema = z.object({
  members: z.array(
    z.looseObject({
      user_id: userIdSchema,
      roles: z.array(z.string()),
      status: z.string().nullish(),
      lis_person_sourcedid: subjectSchema.nullable().catch(null),
    }),
  ),
});

export interface Student {
  readonly subject: string;
  readonly name: string;
  readonly email: string | null;
  readonly externalId: string | null;
}

/** The active students on every page of the LMS's roster. */
export async function fetchStudents(
  platform: LtiPlatform,
  membersUrl: string,
  signal?: AbortSignal,
): Promise<Student[]> {
  const pages = await readPages(
    await openService(platform, SCOPE.members, signal),
    membersUrl,
    MEDIA_TYPE,
    pageSchema,
  );
  const students = new Map<string, Student>();
  for (const member of pages.flatMap(({ members }) => members)) {
    const { user_id: subject, roles, status, lis_person_sourcedid: externalId } = member;
    if ((status ?? "Active") !== "Active" || roleAmong(roles) !== "student") continue;
    students.set(subject, { subject, ...personIn(member, subject), externalId });
  }
  return [...students.values()];
}
