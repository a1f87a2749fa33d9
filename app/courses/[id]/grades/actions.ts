"use server";

import { act, editIn, fieldsOf } from "@/app/_server/actions.ts";
import { excuseStudent, withdrawExcusal, type ExcusalOf } from "@/lib/coursework/grades/excusing.ts";
import { saveGroups } from "@/lib/coursework/grades/weighting.ts";
import { say } from "@/lib/language/catalogue.ts";

/** What is not JSON goes on as text, for the use case to refuse once it knows who is asking. */
function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export async function setGroups(courseId: string, form: FormData) {
  return act(async (actor) => {
    const { revision, changes } = editIn(form);
    await saveGroups(actor, courseId, { revision, changes: changes.groups && jsonIn(changes.groups) });
    return say("totals.saved");
  });
}

export async function excuse(studentId: string, form: FormData) {
  return act((actor) => {
    const { assignment = "", reason } = fieldsOf(form);
    return excuseStudent(actor, { assignmentId: assignment, studentId }, { reason });
  });
}

export async function countAgain(target: ExcusalOf) {
  return act((actor) => withdrawExcusal(actor, target));
}
