import { onTestFinished } from "vitest";
import { findActor } from "@/lib/access/actor.ts";
import { connectIdentity, createAccountFor } from "@/lib/people/identities/identities.ts";
import { beginLaunch, receiveToken, redeemTicket } from "@/lib/people/lms/handshake.ts";
import { publicKeys } from "@/lib/people/lms/keys.ts";
import { followLaunch, tieCourse } from "@/lib/people/lms/launches.ts";
import { registerPlatform } from "@/lib/people/lms/platforms.ts";
import { db } from "@/lib/platform/database/client.ts";
import { lmsMember, signed, startLms } from "../../../support/lms.ts";
import { makeAssignment, makeCourse, makePerson } from "../../../support/scene.ts";

export const SITE = "https://quiz.example.test";

export async function registeredLms() {
  const lms = await startLms(publicKeys);
  const { id } = await registerPlatform(await makePerson({ isAdministrator: true }), lms.registration);
  onTestFinished(async () => {
    lms.stop();
    await db().ltiPlatform.deleteMany({ where: { id } });
  });
  return lms;
}

export async function logIn(lms) {
  const { issuer: iss, clientId: client_id } = lms.registration;
  const { url, state } = await beginLaunch({ iss, client_id, login_hint: "someone" }, SITE, "here");
  return { state, nonce: new URL(url).searchParams.get("nonce") };
}

/** The three steps, and then a new account unless `as` names one to connect. */
export async function arrive(lms, member, { link, context, as } = {}) {
  const { state, nonce } = await logIn(lms);
  const ticket = await receiveToken({ state, id_token: signed(lms.claimsFor(member, nonce, link, context)) });
  const { launchId, arrival } = await redeemTicket(ticket, async () => true);
  if (as) await connectIdentity(as, arrival);
  const { id, sessionVersion } = await createAccountFor(arrival);
  return { launchId, actor: await findActor(id, sessionVersion) };
}

export async function launch(lms, member, options = { link: 0 }) {
  const { actor, launchId } = await arrive(lms, member, options);
  return { actor, launchId, next: await followLaunch(actor, launchId) };
}

/** A course that is tied to an LMS's, where link 0 leads to an assignment and has been opened. */
export async function tiedCourse(fields = {}) {
  const lms = await registeredLms();
  const teaching = await makeCourse();
  const assignment = await makeAssignment(teaching, fields);
  const teacher = lmsMember(lms, "Instructor 1", "Instructor");
  lms.items.push({ custom: { assignment: assignment.id }, lineItem: {} });
  const { launchId } = await arrive(lms, teacher, { link: 0, as: teaching.instructor });
  await tieCourse(teaching.instructor, launchId, teaching.course.id);
  await followLaunch(teaching.instructor, launchId);
  const link = await db().ltiLink.findFirstOrThrow({ where: { assignmentId: assignment.id } });
  return { lms, ...teaching, teacher, assignment, link };
}
