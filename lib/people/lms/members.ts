import * as z from "zod";
import type { LtiPlatform } from "../../platform/database/generated/client.ts";
import { refuse } from "../../platform/refusal.ts";
import { personIn, subjectSchema } from "../identities/identities.ts";
import { openService } from "./services.ts";
import { SCOPE, roleAmong } from "./vocabulary.ts";

const MEDIA_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json";
const MOST_PAGES = 500;

const pageSchema = z.object({
  members: z.array(
    z.looseObject({
      user_id: z.union([subjectSchema, z.int().transform(String)]),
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

function nextPage(link: string | null, current: string): string | undefined {
  const entries = [...(link ?? "").matchAll(/<([^>]*)>([^<]*)/g)];
  const target = entries.find(([, , parameters = ""]) => /;\s*rel\s*=\s*"?next\b/i.test(parameters))?.[1];
  if (target === undefined) return undefined;
  const url = URL.parse(target, current);
  // The access token goes with every page.
  if (url?.origin !== new URL(current).origin) throw refuse("unavailable", "lms.rosterUnreadable");
  return url.href;
}

/** The active students on every page of the LMS's roster. */
export async function fetchStudents(platform: LtiPlatform, membersUrl: string): Promise<Student[]> {
  const call = await openService(platform, SCOPE.members);
  const students = new Map<string, Student>();
  const visited = new Set<string>();
  for (let url: string | undefined = membersUrl; url;) {
    if (visited.has(url) || visited.size === MOST_PAGES) throw refuse("unavailable", "lms.rosterUnreadable");
    visited.add(url);
    const { body, headers } = await call(url, MEDIA_TYPE);
    const page = pageSchema.safeParse(body).data;
    if (!page) throw refuse("unavailable", "lms.rosterUnreadable");
    for (const member of page.members) {
      const { user_id: subject, roles, status, lis_person_sourcedid: externalId } = member;
      if ((status ?? "Active") !== "Active" || roleAmong(roles) !== "student") continue;
      students.set(subject, { subject, ...personIn(member, subject), externalId });
    }
    url = nextPage(headers.get("link"), url);
  }
  return [...students.values()];
}
