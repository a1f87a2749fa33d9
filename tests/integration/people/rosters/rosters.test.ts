import { afterEach, expect, test, vi } from "vitest";
import { requestPasswordReset } from "@/lib/people/accounts/forgotten.ts";
import { resetPassword } from "@/lib/people/accounts/profile.ts";
import { joinCourse } from "@/lib/people/courses/joining.ts";
import { INVITATION_MAIL, startMailing } from "@/lib/people/rosters/invitation-mail.ts";
import { acceptInvitation, claimSeatsOfVerifiedEmail } from "@/lib/people/rosters/seats.ts";
import { db } from "@/lib/platform/database/client.ts";
import { invitationsOf, seatsOf, setMemberRole } from "../../../support/members.ts";
import { finishJob } from "../../../support/jobs.ts";
import { startMailServer } from "../../../support/mail.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { importRoster, previewRoster } from "../../../support/rosters.ts";
import { enrol, makeCourse, makePerson } from "../../../support/scene.ts";

const LIST = "Name,Email,ID,Section\nUno,uno@example.test,001,A\nDos,dos@example.test,002,B";
const upload = (list, more = {}) => ({ data: Buffer.from(list).toString("base64"), ...more });

async function courseWithRoster(list = LIST) {
  const { instructor, course } = await makeCourse();
  await importRoster(instructor, course.id, upload(list));
  return {
    instructor,
    course,
    seats: () => seatsOf(instructor, course.id),
    tokens: async () =>
      (await invitationsOf(instructor, course.id)).map(({ path }) => path.split("/").at(-1)),
    enrolmentOf: (person) => db().enrolment.findFirst({ where: { courseId: course.id, userId: person.id } }),
  };
}

test("importing twice, even at once, changes nothing", async () => {
  const { instructor, course } = await makeCourse();
  const counts = await Promise.all(
    [false, true].map((leaveOutProblems) =>
      importRoster(instructor, course.id, { ...upload(LIST), leaveOutProblems }),
    ),
  );
  expect(counts.map(({ added, changed }) => added + changed).toSorted()).toEqual([0, 2]);
  expect(
    (await previewRoster(instructor, course.id, upload(LIST))).people.map(({ status }) => status),
  ).toEqual(["same", "same"]);
});

test("one bad row imports nothing, unless the instructor leaves it out", async () => {
  const { instructor, course, seats } = await courseWithRoster();
  const list = "Name,Email\nTres,tres@example.test\nCuatro,cuatro";
  expect(await refusalOf(importRoster(instructor, course.id, upload(list)))).toBe("roster.hasProblems");
  expect(await seats()).toHaveLength(2);
  await importRoster(instructor, course.id, upload(list, { leaveOutProblems: true }));
  expect(await seats()).toHaveLength(3);
  expect(await refusalOf(previewRoster(await enrol(course, "assistant"), course.id, upload(list)))).toBe(
    "refusal.notFound",
  );
});

test("a later list moves a student's section, voids a wrong address's links, and blanks nothing", async () => {
  const { instructor, course, seats, tokens, enrolmentOf } = await courseWithRoster();
  const [dos, uno] = await tokens();
  const student = await makePerson();
  await acceptInvitation(student, uno);
  await importRoster(
    instructor,
    course.id,
    upload("Email,ID,Section\nuno@example.test,,C\nother@example.test,002,B"),
  );
  expect(await enrolmentOf(student)).toMatchObject({ role: "student", section: "C", externalId: "001" });
  expect((await seats()).map(({ name, email }) => [name, email])).toEqual([
    ["Dos", "other@example.test"],
    ["Uno", "uno@example.test"],
  ]);
  expect(await refusalOf(acceptInvitation(await makePerson(), dos))).toBe("roster.invitationSpent");
});

const OTHERS = "Name,Email,ID\nTres Prueba,tres@example.test,001\nCuatro Prueba,cuatro@example.test,002";

test("a row with a known ID and another person's name is a conflict, and replaces nobody unasked", async () => {
  const { instructor, course, seats, tokens, enrolmentOf } = await courseWithRoster();
  const student = await makePerson();
  await acceptInvitation(student, (await tokens())[1]);
  const names = async () => (await seats()).map(({ name, externalId }) => `${name} ${externalId}`);

  expect((await previewRoster(instructor, course.id, upload(OTHERS))).people).toMatchObject([
    {
      status: "conflict",
      name: "Tres Prueba",
      old: { name: "Uno", email: "uno@example.test" },
      joined: true,
    },
    { status: "conflict", name: "Cuatro Prueba", old: { name: "Dos" }, joined: false },
  ]);
  expect(await refusalOf(importRoster(instructor, course.id, upload(OTHERS)))).toBe("roster.hasConflicts");
  await importRoster(instructor, course.id, upload(OTHERS, { leaveOutProblems: true }));
  expect(await names()).toEqual(["Dos 002", "Uno 001"]);

  await importRoster(instructor, course.id, upload(OTHERS, { resolutions: { 2: "another", 3: "same" } }));
  expect(await names()).toEqual(["Cuatro Prueba 002", "Tres Prueba null", "Uno 001"]);
  expect(await enrolmentOf(student)).toMatchObject({ externalId: "001" });
  expect(await importRoster(instructor, course.id, upload(OTHERS))).toEqual({ added: 0, changed: 0 });
});

test.each([
  ['Name,Email,ID\n"MUNOZ, Prueba",new@example.test,1', "changed"],
  ["Name,Email,ID\nPrueba Muñoz Dos,uno@example.test,9", "changed"],
  ["Name,Email,ID\nOtro Nombre,uno@example.test,1", "changed"],
  ["Name,Email,ID\nOtro Nombre,uno@example.test,9", "conflict"],
  ["Name,ID\nPrueba Dos,1", "conflict"],
  ["Email,ID\ndos@example.test,1", "conflict"],
  ["ID\n1\n", "same"],
])("after Prueba Muñoz, %j is %s", async (list, status) => {
  const { instructor, course } = await courseWithRoster("Name,Email,ID\nPrueba Muñoz,uno@example.test,1");
  expect((await previewRoster(instructor, course.id, upload(list))).people).toMatchObject([{ status }]);
});

test("a preview that has gone stale is not applied", async () => {
  const { instructor, course, seats, tokens } = await courseWithRoster();
  const list = "Email,Section\nuno@example.test,C";
  const preview = () => previewRoster(instructor, course.id, upload(list));
  const { revision, people } = await preview();
  expect(people).toMatchObject([{ old: { section: "A" }, changes: { section: "C" } }]);
  await importRoster(instructor, course.id, upload("Email,Section\nuno@example.test,D"));
  expect(await refusalOf(importRoster(instructor, course.id, upload(list, { revision })))).toBe(
    "roster.stale",
  );
  expect((await seats()).map(({ section }) => section)).toEqual(["B", "D"]);

  const fresh = await preview();
  await acceptInvitation(await makePerson(), (await tokens())[1]);
  const agreed = upload(list, { revision: fresh.revision });
  expect(await importRoster(instructor, course.id, agreed)).toEqual({ added: 0, changed: 1 });
});

test("typing a seat's email claims nothing, and a verified one does", async () => {
  const { course, enrolmentOf } = await courseWithRoster("Name,Email,ID\nTres,tres@example.test,003");
  const person = await makePerson({ email: "tres@example.test" });
  await joinCourse(person, course.joinCode);
  expect(await enrolmentOf(person)).toMatchObject({ externalId: null });
  await claimSeatsOfVerifiedEmail(person.id, "Tres@example.test");
  expect(await enrolmentOf(person)).toMatchObject({ externalId: "003" });
});

test("a seat goes to one person, and not to staff, the removed or the already seated", async () => {
  const { instructor, course, tokens } = await courseWithRoster();
  const [first, second] = await tokens();
  const [again] = await tokens();
  const removed = await enrol(course);
  await setMemberRole(instructor, course.id, removed.id, "removed");
  expect(await refusalOf(acceptInvitation(instructor, first))).toBe("roster.staffCannotClaim");
  expect(await refusalOf(acceptInvitation(removed, first))).toBe("refusal.removed");

  const rivals = [await makePerson(), await makePerson()];
  const outcomes = await Promise.all(
    [first, again].map((token, index) => refusalOf(acceptInvitation(rivals[index], token))),
  );
  expect(outcomes.toSorted()).toEqual(["accepted", "roster.invitationSpent"]);
  expect(await refusalOf(acceptInvitation(rivals[outcomes.indexOf("accepted")], second))).toBe(
    "roster.alreadySeated",
  );
});

afterEach(() => vi.unstubAllEnvs());

async function mailServer() {
  const { inbox, settings, close } = await startMailServer((address) => address.startsWith("dos@"));
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  vi.stubEnv("INTERLEAVE_URL", "https://interleave.example.test");
  const tokenAt = (path) =>
    new RegExp(`https://interleave.example.test/${path}/([\\w-]+)`).exec(inbox.at(-1).body)[1];
  return { inbox, tokenAt, close };
}

test("invitations go by SMTP once each, and a refused address or a dead server is told", async () => {
  const { inbox, tokenAt, close } = await mailServer();
  const { instructor, course } = await courseWithRoster();
  await db().course.update({ where: { id: course.id }, data: { title: "Databases\r\nBcc: x@example.test" } });
  const mail = async (actor, seatId) =>
    finishJob(INVITATION_MAIL, actor, await startMailing(actor, course.id, "en", seatId));
  const [first, second] = await Promise.all(
    [instructor, await enrol(course, "instructor")].map((actor) => mail(actor)),
  );
  expect([first.sent + second.sent, first.bounced + second.bounced]).toEqual([1, 1]);
  const seats = await seatsOf(instructor, course.id);
  expect(seats.map(({ email, status }) => `${email} ${status}`)).toEqual([
    "dos@example.test bounced",
    "uno@example.test invited",
  ]);
  expect(await mail(instructor)).toEqual({ sent: 0, bounced: 0 });
  expect(inbox.map(({ to }) => to)).toEqual([["uno@example.test"]]);
  expect(inbox[0].body.split("\r\n\r\n")[0]).not.toMatch(/^Bcc/m);
  expect(await refusalOf(acceptInvitation(await makePerson(), tokenAt("invitation")))).toBe("accepted");
  await close();
  expect(await refusalOf(mail(instructor, seats[0].seatId))).toBe("roster.mailFailed");
});

test("a reset link is mailed only to an account with a password", async () => {
  const { inbox, tokenAt, close } = await mailServer();
  const withPassword = await makePerson({ passwordHash: "x" });
  const without = await makePerson();
  for (const email of ["nobody@example.test", without.email, withPassword.email])
    await (
      await requestPasswordReset({ email }, "192.0.2.1", "es")
    )();
  expect(inbox.map(({ to }) => to)).toEqual([[withPassword.email]]);
  expect(await resetPassword(tokenAt("reset"), { password: "a new password" })).toEqual({
    email: withPassword.email,
  });
  await close();
});

test("the longest list that is allowed is previewed, imported, and changed throughout", async () => {
  const { instructor, course } = await makeCourse();
  const listIn = (section) => {
    const line = (n) => `${"Ñandú ".repeat(15)}${n},${"s".repeat(50)}${n}@example.test,ID-${n},${section}`;
    return upload(
      ["Name,Email,Student ID,Section", ...Array.from({ length: 4999 }, (_, n) => line(n))].join("\n"),
    );
  };
  expect(await importRoster(instructor, course.id, listIn("A"))).toEqual({ added: 4999, changed: 0 });
  const { people, revision } = await previewRoster(instructor, course.id, listIn("B"));
  expect(people.at(-1)).toMatchObject({ row: 5000, changes: { section: "B" } });
  expect(await importRoster(instructor, course.id, { ...listIn("B"), revision })).toEqual({
    added: 0,
    changed: 4999,
  });
  expect(await db().rosterSeat.count({ where: { courseId: course.id, section: "B" } })).toBe(4999);
});
