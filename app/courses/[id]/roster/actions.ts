"use server";

import { headers } from "next/headers";
import { act } from "@/app/_server/actions.ts";
import { requestLocale } from "@/app/_server/intl.ts";
import { say } from "@/lib/language/catalogue.ts";
import { INVITATION_MAIL, startMailing } from "@/lib/people/rosters/invitation-mail.ts";
import { issueInvitation } from "@/lib/people/rosters/invitations.ts";
import { removeSeat } from "@/lib/people/rosters/seats.ts";
import { resultOf, waitForJob } from "@/lib/platform/jobs/jobs.ts";
import { publicUrl } from "@/lib/platform/http/request.ts";
import { refuse } from "@/lib/platform/refusal.ts";

export async function mailSeats(courseId: string, seatId: string | undefined) {
  return act(async (actor) => {
    const id = await startMailing(actor, courseId, await requestLocale(), seatId);
    const job = await waitForJob(actor, id);
    // The page itself says how a class's mailing stands.
    if (!seatId) return undefined;
    const result = resultOf(INVITATION_MAIL, job);
    if (result?.bounced) throw refuse("invalid", "roster.addressRefused");
    return result ? say("roster.mailed", result) : say("roster.onItsWay");
  });
}

export async function linkToSeat(courseId: string, seatId: string) {
  return act(async (actor) => {
    const path = await issueInvitation(actor, courseId, seatId);
    return { ...say("roster.linkMade"), link: publicUrl(await headers()) + path };
  });
}

export async function takeOffRoster(courseId: string, seatId: string) {
  return act((actor) => removeSeat(actor, courseId, seatId));
}
