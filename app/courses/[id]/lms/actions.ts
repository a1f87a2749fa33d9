"use server";

import { act } from "@/app/_server/actions.ts";
import { say } from "@/lib/language/catalogue.ts";
import { list } from "@/lib/language/message.ts";
import { changeChoices, connectByEmail } from "@/lib/people/lms/choices.ts";
import { forgetLink, sendNow, untieCourse } from "@/lib/people/lms/overview.ts";
import { syncRoster } from "@/lib/people/lms/roster-sync.ts";

const MOST_NAMED = 10;

export async function syncNow(contextId: string) {
  return act(async (actor) => {
    const { conflicts, ...counts } = await syncRoster(actor, contextId);
    const synced = say("lms.synced", counts);
    if (conflicts.length === 0) return synced;
    const each = conflicts
      .slice(0, MOST_NAMED)
      .map(({ name, value, holder }) => say("lms.conflict", { name, value, holder }));
    if (conflicts.length > MOST_NAMED)
      each.push(say("lms.moreConflicts", { count: conflicts.length - MOST_NAMED }));
    return say("lms.syncedApart", { synced, conflicts: list(each, "space") });
  });
}

export async function sendGrades(linkId: string, everything: boolean) {
  return act((actor) => sendNow(actor, linkId, everything === true));
}

export async function forget(linkId: string) {
  return act((actor) => forgetLink(actor, linkId));
}

export async function untie(contextId: string) {
  return act((actor) => untieCourse(actor, contextId));
}

export async function choose(contextId: string, choices: { zeroForMissing?: boolean; autoSync?: boolean }) {
  return act((actor) => changeChoices(actor, contextId, choices));
}

export async function connectMatches(contextId: string) {
  return act((actor) => connectByEmail(actor, contextId));
}
