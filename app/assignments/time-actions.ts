"use server";

import { act, editIn } from "@/app/_server/actions.ts";
import { addOneWeek } from "@/lib/coursework/assignments/editing.ts";
import { grantExtension, withdrawExtension } from "@/lib/coursework/assignments/extensions.ts";
import { addTime, takeTimeBack } from "@/lib/coursework/assignments/invigilation.ts";
import { say } from "@/lib/language/catalogue.ts";

export async function postpone(id: string) {
  return act(async (actor) => say("extensions.postponed", { count: await addOneWeek(actor, id) }));
}

/** `offered` is what the form began with, which it does not send back. */
export async function extend(id: string, offered: { holder: string; dueAt: string }, form: FormData) {
  return act(async (actor) => {
    const edit = editIn(form);
    const { holder = offered.holder, dueAt = offered.dueAt, extraMinutes } = edit.changes;
    const count = await grantExtension(
      actor,
      id,
      {
        userId: /^student:(.*)/s.exec(holder)?.[1],
        section: /^section:(.*)/s.exec(holder)?.[1],
        dueAt: dueAt || null,
        extraMinutes: Number(extraMinutes ?? 0),
      },
      edit,
    );
    return say("extensions.changed", { count });
  });
}

export async function withdraw(id: string, extensionId: string) {
  return act((actor) => withdrawExtension(actor, id, extensionId));
}

export async function giveTime(id: string, form: FormData) {
  return act(async (actor) => {
    const minutes = Number(form.get("minutes"));
    const students = form.get("to") === "working" ? "working" : form.getAll("student");
    return say("live.added", { minutes, count: await addTime(actor, id, { minutes, students }) });
  });
}

export async function takeBackTime(id: string, additionId: string) {
  return act(async (actor) => void (await takeTimeBack(actor, id, additionId)));
}
