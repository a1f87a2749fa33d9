"use server";

import { redirect } from "next/navigation";
import * as z from "zod";
import { act } from "@/app/_server/actions.ts";
import { requestLocale } from "@/app/_server/intl.ts";
import type { Scope } from "@/lib/coursework/statistics/scope.ts";
import { audienceSchema, setAudience, type Audience } from "@/lib/coursework/statistics/audience.ts";
import { createFollowUp } from "@/lib/coursework/statistics/follow-up.ts";
import { say } from "@/lib/language/catalogue.ts";
import { parseInput } from "@/lib/platform/refusal.ts";

const scopeSchema = z.object({
  courseId: z.string(),
  assignmentId: z.string().optional(),
  section: z.string().optional(),
});

export async function draftFollowUp(scope: Scope, misconceptionId: string, audience: Audience) {
  return act(async (actor) => {
    const { id } = await createFollowUp(
      actor,
      parseInput(scopeSchema, scope),
      misconceptionId,
      await requestLocale(),
      { audience: parseInput(audienceSchema, audience) },
    );
    redirect(`/assignments/${id}`);
  });
}

export async function changeAudience(assignmentId: string, audience: Audience) {
  return act(async (actor) => {
    const count = await setAudience(actor, assignmentId, audience);
    return audience === "holders" ? say("followUp.addressed", { count }) : undefined;
  });
}
