"use server";

import { act, fieldsOf } from "@/app/_server/actions.ts";
import {
  changeStartCode,
  moveToDevice,
  sendCorrection,
  setAnyNetwork,
} from "@/lib/coursework/assignments/room.ts";
import { say } from "@/lib/language/catalogue.ts";

export async function drawNewCode(id: string) {
  return act((actor) => changeStartCode(actor, id));
}

export async function moveStudent(id: string, studentId: string, deviceId: string) {
  return act((actor) => moveToDevice(actor, id, studentId, deviceId));
}

export async function allowAnyNetwork(id: string, studentId: string, allowed: boolean) {
  return act((actor) => setAnyNetwork(actor, id, studentId, allowed === true));
}

export async function correct(id: string, form: FormData) {
  return act(async (actor) => {
    const { text, questionId } = fieldsOf(form);
    await sendCorrection(actor, id, { text, questionId: questionId || null });
    return say("room.correctionSent");
  });
}
