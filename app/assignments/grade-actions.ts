"use server";

import { redirect } from "next/navigation";
import { act, editIn, fieldsOf } from "@/app/_server/actions.ts";
import { requestLocale } from "@/app/_server/intl.ts";
import { assignAppeal, makeAppeal, replyToAppeal } from "@/lib/coursework/grades/appeals.ts";
import { setDropped } from "@/lib/coursework/grades/dropping.ts";
import type { KeyOrder } from "@/lib/coursework/grades/key-change.ts";
import { checkKey, correctKey } from "@/lib/coursework/grades/keys.ts";
import { overrideScore, removeOverride, type ScoreOf } from "@/lib/coursework/grades/overrides.ts";
import { say } from "@/lib/language/catalogue.ts";

export async function setScore(target: ScoreOf, form: FormData) {
  return act(async (actor) => {
    const edit = editIn(form);
    const { points, ...others } = edit.changes;
    const typed = points === undefined ? {} : { points: points ? Number(points) : undefined };
    await overrideScore(actor, target, { ...others, ...typed }, edit);
    return say("grading.saved");
  });
}

export async function unsetScore(target: ScoreOf, form: FormData) {
  return act((actor) => removeOverride(actor, target, editIn(form)));
}

export async function drop(id: string, position: number, dropped: boolean) {
  return act((actor) => setDropped(actor, id, position, dropped === true));
}

export async function appeal(variantId: string, form: FormData) {
  return act(async (actor) =>
    makeAppeal(actor, variantId, { ...fieldsOf(form), locale: await requestLocale() }),
  );
}

export async function answerAppeal(appealId: string, form: FormData) {
  return act(async (actor) => replyToAppeal(actor, appealId, fieldsOf(form), await requestLocale()));
}

export async function handAppeal(appealId: string, form: FormData) {
  return act((actor) => assignAppeal(actor, appealId, editIn(form)));
}

/** Stores nothing: it leads to the dry run of a regrade with this key. */
export async function tryKey(id: string, position: number, askIndex: number, form: FormData) {
  return act(async (actor) => {
    const key = {
      askIndex,
      right: form.getAll("right").filter(Boolean),
      revision: editIn(form).revision ?? "",
    };
    const differs = form.has("right") && (await checkKey(actor, id, position, key));
    if (!differs) return say("grading.sameKey");
    redirect(
      `/assignments/${id}/grading?${new URLSearchParams({ regrade: String(position), key: JSON.stringify(key) })}`,
    );
  });
}

export async function saveKey(id: string, position: number, key: KeyOrder) {
  return act(async (actor) => {
    await correctKey(actor, id, position, key.right, key.revision, key.askIndex);
    redirect(`/assignments/${id}/grading`);
  });
}
