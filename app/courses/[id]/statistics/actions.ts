"use server";

import { redirect } from "next/navigation";
import * as z from "zod";
import { act } from "@/app/_server/actions.ts";
import { requestLocale } from "@/app/_server/intl.ts";
import type { Scope } from "@/lib/coursework/statistics/class-work.ts";
import { createFollowUp } from "@/lib/coursework/statistics/follow-up.ts";
import { parseInput } from "@/lib/platform/refusal.ts";

const scopeSchema = z.object({
  courseId: z.string(),
  assignmentId: z.string().optional(),
  section: z.string().optional(),
});

export async function draftFollowUp(scope: Scope, misconceptionId: string) {
  return act(async (actor) => {
    const { id } = await createFollowUp(
      actor,
      parseInput(scopeSchema, scope),
      misconceptionId,
      await requestLocale(),
    );
    redirect(`/assignments/${id}`);
  });
}
