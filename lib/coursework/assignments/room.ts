import { randomInt } from "node:crypto";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { db } from "../../platform/database/client.ts";
import { asId, found, parseInput, refuse, textField } from "../../platform/refusal.ts";
import { record } from "../grades/audit.ts";
import { withAssignmentLocked, type AssignmentOfActor } from "../terms/access.ts";
import { requireExam } from "./invigilation.ts";

/* What staff do in the exam room, besides giving time. */

const drawCode = () => String(randomInt(1_000_000)).padStart(6, "0");

/** For staff alone. It is drawn when they first look, and until then nobody can start. Undefined if the exam asks for none. */
export async function startCodeOf({ id, needsStartCode }: AssignmentOfActor): Promise<string | undefined> {
  if (!needsStartCode) return undefined;
  await db().startCode.createMany({ data: { assignmentId: id, code: drawCode() }, skipDuplicates: true });
  return (await db().startCode.findUniqueOrThrow({ where: { assignmentId: id } })).code;
}

/** The old one stops working. Those who have started go on. */
export async function changeStartCode(actor: Actor, assignmentId: string): Promise<void> {
  const exam = await requireExam(actor, assignmentId);
  await withAssignmentLocked(exam.id, async (tx) => {
    const where = { assignmentId: exam.id };
    const code = drawCode();
    await tx.startCode.upsert({ where, create: { ...where, code }, update: { code } });
    await record(tx, actor, exam, { type: "code-changed" });
  });
}

async function changeAdmission(
  actor: Actor,
  exam: AssignmentOfActor,
  studentId: string,
  change: { deviceId: string; movedAt: Date } | { anyNetwork: boolean },
  type: "device-moved" | "network-waived" | "network-required",
): Promise<void> {
  const where = {
    courseId: exam.courseId,
    userId: asId(studentId),
    role: "student",
    removedAt: null,
  } as const;
  const { userId } = found(await db().enrolment.findFirst({ where }));
  const key = { assignmentId: exam.id, userId };
  await withAssignmentLocked(exam.id, async (tx) => {
    await tx.admission.upsert({
      where: { assignmentId_userId: key },
      create: { ...key, ...change },
      update: change,
    });
    await record(tx, actor, exam, { type }, { named: [userId] });
  });
}

/** To one of the devices that have asked for the student's exam. Their drafts are on the server, and so come along. */
export async function moveToDevice(
  actor: Actor,
  assignmentId: string,
  studentId: string,
  deviceId: string,
  now = new Date(),
): Promise<void> {
  const exam = await requireExam(actor, assignmentId);
  const where = { assignmentId: exam.id, userId: asId(studentId), id: asId(deviceId) };
  const { id } = found(await db().examDevice.findFirst({ where }));
  await changeAdmission(actor, exam, studentId, { deviceId: id, movedAt: now }, "device-moved");
}

export async function setAnyNetwork(
  actor: Actor,
  assignmentId: string,
  studentId: string,
  anyNetwork: boolean,
) {
  const exam = await requireExam(actor, assignmentId);
  await changeAdmission(
    actor,
    exam,
    studentId,
    { anyNetwork },
    anyNetwork ? "network-waived" : "network-required",
  );
}

/** Every reading of the clock carries them all. */
const MOST_CORRECTIONS = 30;

const correctionSchema = z.object({
  text: textField(1, 1000, "room.correctionMissing"),
  questionId: z.string().nullable().default(null),
});

/** One that names a question goes only to those who were dealt it. Sending the last one again adds nothing. */
export async function sendCorrection(actor: Actor, assignmentId: string, input: unknown, now = new Date()) {
  const exam = await requireExam(actor, assignmentId);
  const { text, questionId } = parseInput(correctionSchema, input);
  await withAssignmentLocked(exam.id, async (tx) => {
    const where = { assignmentId: exam.id };
    const question =
      questionId === null
        ? null
        : found(await tx.question.findFirst({ where: { ...where, id: asId(questionId) } }));
    const sent = await tx.correction.findMany({ where, orderBy: { sentAt: "desc" } });
    if (sent[0]?.text === text && sent[0].questionId === questionId) return;
    if (sent.length >= MOST_CORRECTIONS)
      throw refuse("conflict", "room.tooManyCorrections", { most: MOST_CORRECTIONS });
    await tx.correction.create({ data: { ...where, questionId, text, sentAt: now } });
    await record(tx, actor, exam, {
      type: "correction",
      position: question?.position ?? null,
      comment: text,
    });
  });
}
