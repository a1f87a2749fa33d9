"use server";

import { redirect } from "next/navigation";
import { act, fieldsOf } from "@/app/_server/actions.ts";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { duplicateAssignment, importAssignments } from "@/lib/coursework/assignments/transfer.ts";
import { say } from "@/lib/language/catalogue.ts";
import { copyCourse, importCourse } from "@/lib/people/courses/transfer.ts";

async function uploadIn(form: FormData): Promise<Uint8Array> {
  const file = form.get("file");
  return new Uint8Array(file instanceof Blob ? await file.arrayBuffer() : []);
}

export async function duplicate(id: string) {
  return act(async (actor) => {
    const { text } = await requestSpeaker();
    const copy = await duplicateAssignment(actor, id, (title) => text(say("transfer.copyTitle", { title })));
    redirect(`/assignments/${copy.id}/edit`);
  });
}

export async function copyToNewTerm(courseId: string, form: FormData) {
  return act(async (actor) => {
    const { id } = await copyCourse(actor, courseId, fieldsOf(form));
    redirect(`/courses/${id}`);
  });
}

export async function addAssignmentsFromFile(courseId: string, form: FormData) {
  return act(async (actor) =>
    say("transfer.imported", { count: await importAssignments(actor, courseId, await uploadIn(form)) }),
  );
}

export async function addCourseFromFile(form: FormData) {
  return act(async (actor) => {
    const { id } = await importCourse(actor, await uploadIn(form));
    redirect(`/courses/${id}`);
  });
}
