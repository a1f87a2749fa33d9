import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { rulesOfCourse } from "../../access/course-rules.ts";
import { INSTRUCTORS, requireCourse, whereActorIs } from "../../access/courses.ts";
import type { Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { db } from "../../platform/database/client.ts";
import { asId, parseInput, textField } from "../../platform/refusal.ts";
import { refuseDuringExam } from "../attempts/exam-lock.ts";
import { designOf, titleOf } from "../questions/plan.ts";
import { examineOffThread } from "./examination.ts";
import { drawGalleryOffThread } from "./gallery.ts";
import { offerAsksOffThread } from "./offers.ts";

/** These solve any subject, so they are closed to an instructor who is sitting another course's exam. */
async function requireRules(actor: Actor, courseId: string) {
  const course = await requireCourse(actor, courseId, INSTRUCTORS);
  await refuseDuringExam(actor);
  return rulesOfCourse(course);
}

const sampleSchema = z.object({ design: z.unknown(), seed: z.string().max(100), closedBook: z.boolean() });

export async function sampleQuestion(actor: Actor, courseId: string, input: unknown, locale: Locale) {
  const rules = await requireRules(actor, courseId);
  const { design, seed, closedBook } = parseInput(sampleSchema, input);
  return examineOffThread(actor.id, rules, design, seed, closedBook, locale);
}

export async function listOffers(actor: Actor, courseId: string, input: unknown, locale: Locale) {
  const rules = await requireRules(actor, courseId);
  const { text } = parseInput(z.object({ text: textField(1, 5000, "refusal.schedule") }), input);
  return offerAsksOffThread(actor.id, rules, text, locale);
}

export async function listPictures(actor: Actor, courseId: string, locale: Locale) {
  const { preset } = rulesOfCourse(await requireCourse(actor, courseId, INSTRUCTORS));
  return drawGalleryOffThread(actor.id, preset, locale);
}

/** The assignments that the actor can take questions from: those of every course that they teach, newest first. */
export async function listSources(actor: Actor, courseId: string) {
  await requireCourse(actor, courseId, INSTRUCTORS);
  const assignments = await db().assignment.findMany({
    where: { course: whereActorIs(actor, INSTRUCTORS), quiz: null },
    orderBy: [{ course: { createdAt: "desc" } }, { dueAt: "asc" }],
    select: { id: true, title: true, course: { select: { id: true, title: true } } },
  });
  return assignments;
}

export async function listQuestionsIn(actor: Actor, courseId: string, sourceId: string, locale: Locale) {
  await requireCourse(actor, courseId, INSTRUCTORS);
  const { text } = createSpeaker(locale);
  const questions = await db().question.findMany({
    where: { assignment: { id: asId(sourceId), course: whereActorIs(actor, INSTRUCTORS) } },
    orderBy: { position: "asc" },
  });
  return questions.map(designOf).map(({ pool, ...design }) => ({ title: text(titleOf(design)), design }));
}

export type Source = Awaited<ReturnType<typeof listSources>>[number];
export type ReusableQuestion = Awaited<ReturnType<typeof listQuestionsIn>>[number];
