import { compareNames } from "@/lib/access/name-order.ts";
import { revisionOfMember, updateMember } from "@/lib/people/courses/members.ts";
import { listPeople } from "@/lib/people/rosters/directory.ts";
import { issueInvitations } from "@/lib/people/rosters/invitations.ts";
import { db } from "@/lib/platform/database/client.ts";

/* A row of the People page, saved from a page that has just been opened. */

async function changeMember(actor, courseId, userId, changes) {
  const member = await db().enrolment.findFirstOrThrow({ where: { courseId, userId } });
  await updateMember(actor, courseId, userId, { revision: revisionOfMember(member), changes });
}

export const setMemberRole = (actor, courseId, userId, role) =>
  changeMember(actor, courseId, userId, { role });

export const setMemberSection = (actor, courseId, userId, section) =>
  changeMember(actor, courseId, userId, { section });

/** The seats on the People page, as the roster names them. */
export const seatsOf = async (actor, courseId) =>
  (await listPeople(actor, courseId)).people
    .filter(({ seatId }) => seatId)
    .map((line) => ({ ...line, name: line.seatName, email: line.seatEmail }))
    .sort((one, other) => compareNames(one.name, other.name));

export async function invitationsOf(actor, courseId) {
  const all = [];
  for await (const invitation of (await issueInvitations(actor, courseId)).invitations) all.push(invitation);
  return all;
}
