"use server";

import { redirect } from "next/navigation";
import { act, editIn, fieldsOf } from "@/app/_server/actions.ts";
import { requestLocale } from "@/app/_server/intl.ts";
import { say } from "@/lib/language/catalogue.ts";
import { conductQuiz } from "@/lib/study/quiz/conduct.ts";
import {
  addAssigned,
  addGenerated,
  addPausedRun,
  redrawPoll,
  refocusPoll,
  removePoll,
  writePoll,
} from "@/lib/study/quiz/polls.ts";
import { deleteQuiz, startQuiz, updateQuiz } from "@/lib/study/quiz/quizzes.ts";

const preview = ({ quizId, id }: { quizId: string; id: string }) => redirect(`/quizzes/${quizId}?poll=${id}`);

export async function start(courseId: string) {
  return act(async (actor) => {
    redirect(`/quizzes/${(await startQuiz(actor, courseId, await requestLocale())).id}`);
  });
}

export async function saveSettings(quizId: string, form: FormData) {
  return act(async (actor) => {
    await updateQuiz(actor, quizId, editIn(form));
    return say("quiz.saved");
  });
}

export async function discard(quizId: string) {
  return act(async (actor) => redirect(`/courses/${(await deleteQuiz(actor, quizId)).courseId}/quizzes`));
}

export async function setEnded(quizId: string, ended: boolean) {
  return act((actor) => conductQuiz(actor, quizId, { move: ended ? "end" : "resume" }));
}

export async function generate(quizId: string, form: FormData) {
  return act(async (actor) => preview(await addGenerated(actor, quizId, fieldsOf(form))));
}

export async function borrow(quizId: string, form: FormData) {
  return act(async (actor) => preview(await addAssigned(actor, quizId, fieldsOf(form).question)));
}

export async function write(quizId: string, pollId: string | undefined, design: unknown) {
  return act(async (actor) => preview(await writePoll(actor, quizId, design, pollId)));
}

export async function refocus(quizId: string, pollId: string, focus: unknown) {
  return act((actor) => refocusPoll(actor, quizId, pollId, focus));
}

export async function redraw(quizId: string, pollId: string) {
  return act((actor) => redrawPoll(actor, quizId, pollId));
}

export async function remove(quizId: string, pollId: string) {
  return act((actor) => removePoll(actor, quizId, pollId));
}

export async function project(quizId: string, pollId: string) {
  return act(async (actor) => {
    await conductQuiz(actor, quizId, { move: "show", pollId });
    redirect(`/quizzes/${quizId}/projector`);
  });
}

export async function projectRun(courseId: string, run: unknown) {
  return act(async (actor) => {
    const { quizId, id } = await addPausedRun(actor, courseId, run, await requestLocale());
    await conductQuiz(actor, quizId, { move: "show", pollId: id });
    redirect(`/quizzes/${quizId}/projector`);
  });
}
