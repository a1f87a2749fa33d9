"use server";

import { redirect } from "next/navigation";
import { act } from "@/app/_server/actions.ts";
import { acceptInvitation } from "@/lib/people/rosters/seats.ts";

export async function accept(token: string) {
  return act(async (actor) => {
    const { courseId } = await acceptInvitation(actor, String(token));
    redirect(`/courses/${courseId}`);
  });
}
