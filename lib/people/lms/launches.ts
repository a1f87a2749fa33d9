import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS, STAFF, isStaff, requireCourse, whereActorIs } from "../../access/courses.ts";
import { pointsOf } from "../../coursework/grades/grade.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import type { LtiContext, LtiPlatform } from "../../platform/database/generated/client.ts";
import { asId, found, notFound, refuse } from "../../platform/refusal.ts";
import { newCourse } from "../courses/courses.ts";
import { requireAdmission } from "../courses/joining.ts";
import { findOwner } from "../identities/identities.ts";
import { fetchStudents } from "./members.ts";
import { messageSchema, type LaunchMessage } from "./message.ts";
import { isGone } from "./score-states.ts";
import { seatMember, unseatStaff } from "./seating.ts";
import { LmsFailure } from "./services.ts";

/** A verified launch by the actor, and the tie of its LMS course if there is one. */
async function requireLaunch(actor: Actor, launchId: string) {
  const launch = await db().ltiLaunch.findFirst({
    where: { id: asId(launchId), subject: { not: null }, ticket: null, expiresAt: { gt: new Date() } },
    include: { platform: true },
  });
  if (!launch) throw refuse("forbidden", "lmsRefusal.state");
  const { platform } = launch;
  const message = messageSchema.parse(launch.message);
  if ((await findOwner({ issuer: platform.issuer, subject: message.subject }))?.id !== actor.id)
    throw notFound();
  const context = await db().ltiContext.findFirst({
    where: { platformId: platform.id, lmsId: message.context.lmsId },
  });
  return { platform, message, context };
}

/** At a launch Moodle calls a non-editing teacher an Instructor, and on its roster a Learner. */
async function firstRole(platform: LtiPlatform, { role, subject, context }: LaunchMessage) {
  if (role !== "instructor" || !context.membersUrl) return role;
  const students = await fetchStudents(platform, context.membersUrl).catch((error: unknown) => {
    if (error instanceof LmsFailure) return [];
    throw error;
  });
  return students.some((student) => student.subject === subject) ? "assistant" : role;
}

/** The LMS gives the first role. After that the course's instructors decide, and a removal stands. */
async function enrol(actor: Actor, platform: LtiPlatform, context: LtiContext, message: LaunchMessage) {
  const { subject, context: news } = message;
  const member = { courseId: context.courseId, userId: actor.id };
  if ((await db().enrolment.count({ where: member })) === 0) {
    const role = await firstRole(platform, message);
    if (role === "student")
      requireAdmission(await db().course.findUniqueOrThrow({ where: { id: context.courseId } }), "list");
    await db().enrolment.createMany({ data: { ...member, role }, skipDuplicates: true });
  }
  const enrolment = await db().enrolment.findUniqueOrThrow({ where: { courseId_userId: member } });
  if (enrolment.removedAt) throw refuse("forbidden", "refusal.removed");
  if (isStaff(enrolment.role)) await unseatStaff(db(), context.id, [subject]);
  else if (message.role === "student") await seatMember(context.id, subject, actor.id);
  const { title, membersUrl = context.membersUrl } = news;
  if (title !== context.title || membersUrl !== context.membersUrl) {
    await db().ltiContext.updateMany({ where: { id: context.id }, data: { title, membersUrl } });
  }
  return enrolment.role;
}

type Link = NonNullable<LaunchMessage["link"]>;

async function recordLink(contextId: string, { lmsId, title, lineItemUrl }: Link, assignmentId: string) {
  const key = { contextId, lmsId };
  await db().ltiLink.createMany({ data: { ...key, assignmentId, title, lineItemUrl }, skipDuplicates: true });
  const known = await db().ltiLink.findUniqueOrThrow({ where: { contextId_lmsId: key } });
  const newColumn = lineItemUrl !== undefined && lineItemUrl !== known.lineItemUrl;
  const renamed = title !== undefined && title !== known.title;
  if (!newColumn && !renamed && known.assignmentId === assignmentId && !isGone(known.problem)) return;
  await db().ltiLink.update({
    where: { id: known.id },
    data: {
      assignmentId,
      title,
      lineItemUrl,
      checkAt: new Date(),
      ...(newColumn && { scores: { deleteMany: {} } }),
    },
  });
}

/** A link that came with a copy of the LMS's course names another course's assignment, which is never opened. */
async function assignmentBehind({ id: contextId, courseId }: LtiContext, { lmsId, assignmentId }: Link) {
  const named = assignmentId && (await db().assignment.findFirst({ where: { id: assignmentId, courseId } }));
  return (
    named || db().assignment.findFirst({ where: { courseId, ltiLinks: { some: { contextId, lmsId } } } })
  );
}

async function offerAssignments(courseId: string) {
  const assignments = await db().assignment.findMany({
    where: { courseId },
    orderBy: { dueAt: "asc" },
    include: { questions: true },
  });
  return assignments.map(({ id, title, publishedAt, questions }) => ({
    id,
    title,
    published: publishedAt !== null,
    points: pointsOf(questions),
  }));
}

/** Enrols the actor, and says where their launch leads or what its instructor must choose first. */
export async function followLaunch(actor: Actor, launchId: string) {
  const { platform, message, context } = await requireLaunch(actor, launchId);
  const from = { platform: platform.name, title: message.context.title };
  if (!context) {
    if (message.role !== "instructor") throw refuse("conflict", "lms.notSetUp");
    const courses = await db().course.findMany({
      where: { ...whereActorIs(actor, INSTRUCTORS), simulated: false, archivedAt: null },
      orderBy: { createdAt: "desc" },
      select: { id: true, title: true },
    });
    return { step: "chooseCourse", ...from, courses } as const;
  }

  const { courseId } = context;
  const staff = isStaff(await enrol(actor, platform, context, message));
  const { link } = message;
  if (link) {
    const assignment = await assignmentBehind(context, link);
    if (assignment) {
      await recordLink(context.id, link, assignment.id);
      if (!assignment.publishedAt && !staff) throw refuse("conflict", "lms.notPublished");
      return { step: "go", path: `/assignments/${assignment.id}` } as const;
    }
    const mustChoose = staff && (link.assignmentId ?? link.lineItemUrl);
    if (!mustChoose) return { step: "go", path: `/courses/${courseId}` } as const;
  }
  if (!staff) throw notFound();
  const assignments = await offerAssignments(courseId);
  return {
    step: "chooseAssignment",
    ...from,
    courseId,
    assignments,
    deepLinking: !link,
    several: message.deepLinking?.several ?? false,
  } as const;
}

async function tie(actor: Actor, launchId: string, course: (tx: Transaction) => Promise<{ id: string }>) {
  const { platform, message } = await requireLaunch(actor, launchId);
  if (message.role !== "instructor") throw notFound();
  await db().$transaction(async (tx) => {
    const data = { ...message.context, platformId: platform.id, courseId: (await course(tx)).id };
    const { count } = await tx.ltiContext.createMany({ data, skipDuplicates: true });
    if (count === 0) throw refuse("conflict", "lms.alreadyTied");
  });
}

export async function tieCourse(actor: Actor, launchId: string, courseId: string): Promise<void> {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  if (course.simulated) throw notFound();
  await tie(actor, launchId, async () => course);
}

/** Registering an LMS lets its instructors make a course here for each one that they teach there. */
export async function tieNewCourse(actor: Actor, launchId: string, input: unknown): Promise<void> {
  await tie(actor, launchId, (tx) =>
    tx.course.create({ data: newCourse({ ...actor, mayCreateCourses: true }, input) }),
  );
}

/** Assignments of the launch's course, for its staff. */
export async function requireChoices(actor: Actor, launchId: string, ids: readonly string[]) {
  const launch = await requireLaunch(actor, launchId);
  const context = found(launch.context);
  await requireCourse(actor, context.courseId, STAFF);
  const offered = await offerAssignments(context.courseId);
  return { ...launch, context, assignments: ids.map((id) => found(offered.find((one) => one.id === id))) };
}

/** For a link that the LMS has already: one made by hand, or copied from another course. */
export async function pointLink(actor: Actor, launchId: string, assignmentId: string): Promise<void> {
  const { message, context } = await requireChoices(actor, launchId, [assignmentId]);
  await recordLink(context.id, found(message.link), assignmentId);
}
