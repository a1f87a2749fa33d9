import { beforeAll, expect, test } from "vitest";
import { listAccounts } from "@/lib/people/accounts/administration.ts";
import { listAllCourses } from "@/lib/people/courses/administration.ts";
import { listPeople } from "@/lib/people/rosters/directory.ts";
import { db } from "@/lib/platform/database/client.ts";
import { invitationsOf, setMemberRole, setMemberSection } from "../../../support/members.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { enrol, makeCourse, makePerson } from "../../../support/scene.ts";

const OPEN_SEATS = Array.from({ length: 120 }, (_, index) => `Seat ${index + 1}`);
const namesOf = (people) => people.map(({ name }) => name);

let instructor, course, assistant, seated;
const list = (query, actor = instructor) => listPeople(actor, course.id, query);
const names = async (query, actor) => namesOf((await list(query, actor)).people);

beforeAll(async () => {
  ({ instructor, course } = await makeCourse());
  assistant = await enrol(course, "assistant");
  seated = await enrol(course, "student", { name: "Ana Núñez" });
  await enrol(course, "student", { name: "By code" });
  await setMemberRole(
    instructor,
    course.id,
    (await enrol(course, "student", { name: "Gone" })).id,
    "removed",
  );
  const seats = [
    { name: "Núñez Gil, Ana", externalId: "007", userId: seated.id },
    { name: "Mailed", email: "mailed@example.test", invitedAt: new Date() },
    { name: "Refused", email: "no@example.test", bounced: "no@example.test" },
    { name: "Mended", email: "yes@example.test", bounced: "no@example.test" },
    ...OPEN_SEATS.map((name) => ({ name, section: "Lab 10" })),
  ];
  await db().rosterSeat.createMany({ data: seats.map((seat) => ({ ...seat, courseId: course.id })) });
  await setMemberSection(instructor, course.id, seated.id, "Lab 9");
});

test("members and seats are one list, in which a claimed seat is its member's line", async () => {
  const { totals, count, pages } = await list();
  expect({ count, pages }).toEqual({ count: 128, pages: 3 });
  expect(totals).toMatchObject({ students: 2, seats: 124, seatsTaken: 1, seatsOpen: 123, unmailed: 1 });
  expect(totals.sections).toEqual(["Lab 9", "Lab 10"]);
  for (const { status, count } of totals.statuses) expect((await list({ status })).count, status).toBe(count);
});

test.each([
  [{ status: "joined" }, ["Test instructor", "Test assistant", "Ana Núñez", "By code"]],
  [{ status: "joined", role: "student", sort: "-name" }, ["By code", "Ana Núñez"]],
  [{ status: "invited" }, ["Mailed"]],
  [{ status: "bounced" }, ["Refused"]],
  [{ status: "unseated" }, ["By code"]],
  [{ status: "removed" }, ["Gone"]],
  [{ section: "Lab 9" }, ["Ana Núñez"]],
  [{ search: "NUNEZ, ana" }, ["Ana Núñez"]],
  [{ search: "gil 007" }, ["Ana Núñez"]],
  [{ search: "mailed@" }, ["Mailed"]],
  [{ search: "%" }, []],
  [{ search: "gone\0", section: "\0", role: "king", sort: "-x", page: "x" }, ["Gone"]],
])("%j finds %j", async (query, expected) => expect(await names(query)).toEqual(expected));

test("pages hold everyone once, and one past the end is the last", async () => {
  const page = (page) => names({ section: "Lab 10", page });
  expect([...(await page("1")), ...(await page("2")), ...(await page("99"))]).toEqual(OPEN_SEATS);
  expect((await names({ sort: "section" })).slice(0, 2)).toEqual(["Ana Núñez", "Seat 1"]);
  expect((await names({ sort: "-status" }))[0]).toBe("Gone");
});

test("an assistant sees the members alone, and a student nothing", async () => {
  expect(await names({ role: "student" }, assistant)).toEqual(["Ana Núñez", "By code", "Gone"]);
  expect(await refusalOf(list({}, seated))).toBe("refusal.notFound");
});

test("links are made for every open seat, over several batches", async () => {
  const invitations = await invitationsOf(instructor, course.id);
  expect(namesOf(invitations)).toEqual(["Mailed", "Mended", "Refused", ...OPEN_SEATS]);
  expect(await db().oneTimeLink.count({ where: { seat: { courseId: course.id } } })).toBe(123);
});

test("the administrator's lists page and sort", async () => {
  const administrator = await makePerson({ isAdministrator: true });
  await db().user.createMany({
    data: OPEN_SEATS.map((name, index) => ({ name, email: `${index}@many.test` })),
  });
  const last = await listAccounts(administrator, "many.test", { sort: "name", page: "3" });
  expect([last.total, namesOf(last.accounts)]).toEqual([120, OPEN_SEATS.slice(100)]);
  expect((await listAccounts(administrator, "")).accounts[0].id).toBe(administrator.id);

  await makeCourse({ title: "Álgebra" });
  const titles = async (sort) =>
    (await listAllCourses(administrator, "", { sort })).courses.map(({ title }) => title);
  expect(await titles("title")).toEqual(["Álgebra", "Databases"]);
  expect(await titles("-students")).toEqual(["Databases", "Álgebra"]);
});
