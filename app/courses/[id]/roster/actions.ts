"use server";

import { headers } from "next/headers";
import { act } from "@/app/_server/actions.ts";
import { requestLocale } from "@/app/_server/intl.ts";
import { say } from "@/lib/language/catalogue.ts";
import { list } from "@/lib/language/message.ts";
import { issueInvitation, mailInvitations } from "@/lib/people/rosters/invitations.ts";
import { removeSeat } from "@/lib/people/rosters/seats.ts";
import { publicUrl } from "@/lib/platform/http/request.ts";

export async function mailSeats(courseId: string, seatId: string | undefined) {
  return act(async (actor) => {
    const { sent, bounced, left } = await mailInvitations(actor, courseId, await requestLocale(), seatId);
    return say("roster.mailed", { sent, left, bounced: bounced.length, addresses: list(bounced) });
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
