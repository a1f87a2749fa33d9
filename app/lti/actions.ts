"use server";

import { redirect } from "next/navigation";
import { act } from "@/app/_server/actions.ts";
import { courseIn } from "@/app/courses/course-input.ts";
import { pointLink, tieCourse, tieNewCourse } from "@/lib/people/lms/launches.ts";

export async function tieToCourse(launchId: string, courseId: string) {
  return act(async (actor) => {
    await tieCourse(actor, launchId, courseId);
    redirect(`/lti/launches/${launchId}`);
  });
}

export async function tieToNewCourse(launchId: string, form: FormData) {
  return act(async (actor) => {
    await tieNewCourse(actor, launchId, courseIn(form));
    redirect(`/lti/launches/${launchId}`);
  });
}

export async function pointLinkAt(launchId: string, assignmentId: string) {
  return act(async (actor) => {
    await pointLink(actor, launchId, assignmentId);
    redirect(`/assignments/${assignmentId}`);
  });
}
