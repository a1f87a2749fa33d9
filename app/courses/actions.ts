"use server";

import { redirect } from "next/navigation";
import { act, fieldsOf } from "@/app/_server/actions.ts";
import { requestLocale } from "@/app/_server/intl.ts";
import { createDemoCourse, deleteDemoCourse } from "@/lib/host/demo/course.ts";
import { say } from "@/lib/language/catalogue.ts";
import { createCourse, renewJoinCode, updateCourse } from "@/lib/people/courses/courses.ts";
import { setMemberRole, setMemberSection } from "@/lib/people/courses/members.ts";
import { courseIn } from "./course-input.ts";

export async function addCourse(form: FormData) {
  return act(async (actor) => {
    const { id } = await createCourse(actor, courseIn(form));
    redirect(`/courses/${id}`);
  });
}

export async function saveCourse(courseId: string, form: FormData) {
  return act(async (actor) => {
    await updateCourse(actor, courseId, courseIn(form));
    return say("site.saved");
  });
}

export async function changeJoinCode(courseId: string) {
  return act((actor) => renewJoinCode(actor, courseId));
}

export async function saveMember(courseId: string, userId: string, form: FormData) {
  return act(async (actor) => {
    const { role, section = "" } = fieldsOf(form);
    await setMemberSection(actor, courseId, userId, section);
    await setMemberRole(actor, courseId, userId, role);
    return say("site.saved");
  });
}

export async function addDemoCourse() {
  return act(async (actor) => {
    const { pastAssignmentId } = await createDemoCourse(actor, await requestLocale());
    redirect(`/assignments/${pastAssignmentId}/results`);
  });
}

export async function removeDemoCourse(courseId: string) {
  return act(async (actor) => {
    await deleteDemoCourse(actor, courseId);
    redirect("/");
  });
}
