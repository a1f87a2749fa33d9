"use server";

import { redirect } from "next/navigation";
import { act } from "@/app/_server/actions.ts";
import {
  deleteAssignment,
  publishAssignment,
  setReleased,
  unpublishAssignment,
} from "@/lib/coursework/assignments/editing.ts";
import { restartPreview, startNewProblem } from "@/lib/coursework/attempts/start.ts";
import { viewVariant } from "@/lib/coursework/attempts/variant-view.ts";

export async function release(id: string, released: boolean) {
  return act((actor) => setReleased(actor, id, released === true));
}

export async function publish(id: string) {
  return act((actor) => publishAssignment(actor, id));
}

export async function unpublish(id: string) {
  return act((actor) => unpublishAssignment(actor, id));
}

export async function removeAssignment(id: string) {
  return act(async (actor) => {
    const { courseId } = await deleteAssignment(actor, id);
    redirect(`/courses/${courseId}`);
  });
}

export async function previewAfresh(id: string) {
  return act(async (actor) => {
    redirect((await restartPreview(actor, id)).goTo);
  });
}

export async function newProblem(variantId: string) {
  return act((actor) => startNewProblem(actor, variantId));
}

export async function showSolution(variantId: string) {
  return act(async (actor) => void (await viewVariant(actor, variantId, new Date(), "given-up")));
}
