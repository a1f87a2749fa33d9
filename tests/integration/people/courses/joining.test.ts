import { expect, test } from "vitest";
import { joinCourse, revisionOfJoining, setJoining } from "@/lib/people/courses/joining.ts";
import { followLaunch } from "@/lib/people/lms/launches.ts";
import { listPeople } from "@/lib/people/rosters/directory.ts";
import { acceptInvitation } from "@/lib/people/rosters/seats.ts";
import { db } from "@/lib/platform/database/client.ts";
import { lmsMember } from "../../../support/lms.ts";
import { invitationsOf } from "../../../support/members.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { enrol, makePerson } from "../../../support/scene.ts";
import { arrive, tiedCourse } from "../lms/support.ts";

test.each([
  ["open", ["accepted", "accepted", "accepted"]],
  ["roster", ["course.rosterOnly", "accepted", "accepted"]],
  ["closed", ["course.joiningClosed", "course.joiningClosed", "course.joiningClosed"]],
])("with joining %s, a code, a personal link and a launch give %j", async (joining, outcomes) => {
  const { instructor, course, lms } = await tiedCourse();
  const earlier = await enrol(course);
  await setJoining(instructor, course.id, { revision: revisionOfJoining(course), changes: { joining } });
  // Anyone can type the email of a seat.
  const claimant = await makePerson();
  await db().rosterSeat.create({ data: { courseId: course.id, name: "Seat", email: claimant.email } });
  const invitations = await invitationsOf(instructor, course.id);
  const { actor, launchId } = await arrive(lms, lmsMember(lms, `Student ${joining}`), { link: 0 });

  expect([
    await refusalOf(joinCourse(claimant, course.joinCode)),
    await refusalOf(acceptInvitation(await makePerson(), invitations[0].path.split("/").at(-1))),
    await refusalOf(followLaunch(actor, launchId)),
  ]).toEqual(outcomes);
  expect(await joinCourse(earlier, course.joinCode)).toEqual({ id: course.id });
  expect((await listPeople(instructor, course.id)).people).toContainEqual(
    expect.objectContaining({ userId: earlier.id, status: "unseated" }),
  );
});
