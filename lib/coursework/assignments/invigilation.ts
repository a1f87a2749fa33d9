import { randomUUID } from "node:crypto";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF } from "../../access/courses.ts";
import { wholeNumber, because, notFound, parseInput, refuse } from "../../platform/refusal.ts";
import { record } from "../grades/audit.ts";
import { requireAssignment, withAssignmentLocked } from "../terms/access.ts";
import { examEnd } from "../terms/exam-end.ts";
import { plusMinutes } from "../terms/terms.ts";
import { lockClocks, runClocks, type Clock } from "./clocks.ts";

/* The time that staff give during an exam. */

export async function requireExam(actor: Actor, assignmentId: string) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  if (assignment.mode !== "exam") throw notFound();
  return assignment;
}

const addTimeSchema = z.object({
  minutes: wholeNumber(1, 600, "live.badMinutes"),
  students: z.union(
    [z.literal("working"), z.array(z.uuid()).min(1, because("live.pickSomeone"))],
    because("live.pickSomeone"),
  ),
});

/** A second click, a retry after a lost reply, or two invigilators with the same idea. */
const hasJustHad = ({ addedTime, running }: Clock, minutes: number, now: Date) =>
  running && addedTime.some((added) => added.minutes === minutes && now < plusMinutes(added.at, 1));

/**
 * Gives minutes to everyone still working, or to the students named. A named student's finished exam opens again,
 * unless they have seen a solution. Returns how many got the time.
 */
export async function addTime(
  actor: Actor,
  assignmentId: string,
  input: unknown,
  now = new Date(),
): Promise<number> {
  const assignment = await requireExam(actor, assignmentId);
  const { minutes, students } = parseInput(addTimeSchema, input);
  return withAssignmentLocked(assignment.id, async (tx) => {
    const clocks = (await lockClocks(tx, assignment.id, now)).filter(({ running, userId }) =>
      students === "working" ? running : students.includes(userId),
    );
    if (clocks.length === 0) return 0;
    if (clocks.every((clock) => hasJustHad(clock, minutes, now)))
      throw refuse("conflict", "live.justAdded", { minutes });
    const spoiled = await tx.attempt.findFirst({
      where: {
        id: { in: clocks.map(({ id }) => id) },
        variants: { some: { solutionShownAt: { not: null } } },
      },
      select: { user: { select: { name: true } } },
    });
    if (spoiled) throw refuse("conflict", "live.sawSolution", spoiled.user);

    const id = randomUUID();
    const longer = clocks.map((clock) => {
      const end = examEnd(clock.terms, clock.startedAt, clock.addedTime);
      const closedMs = Math.max(0, now.getTime() - end.getTime());
      return { ...clock, addedTime: [...clock.addedTime, { id, at: now, minutes, closedMs }] };
    });
    await runClocks(tx, longer, now);
    const named = clocks.map(({ userId }) => userId);
    await record(tx, actor, assignment, { type: "time", minutes }, { named });
    return clocks.length;
  });
}

/** Undoes one addition for those who are still working. Returns how many lost the time. */
export async function takeTimeBack(actor: Actor, assignmentId: string, additionId: string, now = new Date()) {
  const assignment = await requireExam(actor, assignmentId);
  return withAssignmentLocked(assignment.id, async (tx) => {
    const clocks = (await lockClocks(tx, assignment.id, now)).filter(
      ({ running, addedTime }) =>
        running && addedTime.some(({ id, minutes }) => id === additionId && minutes > 0),
    );
    const addition = clocks[0]?.addedTime.find(({ id }) => id === additionId);
    if (!addition) throw refuse("conflict", "live.nothingToTakeBack");
    const shorter = clocks.map((clock) => ({
      ...clock,
      // The time that an exam stood closed was never the student's to use, and later additions count from its end.
      addedTime: clock.addedTime.map((added) => (added.id === additionId ? { ...added, minutes: 0 } : added)),
    }));
    await runClocks(tx, shorter, now);
    const named = clocks.map(({ userId }) => userId);
    await record(tx, actor, assignment, { type: "time-taken-back", minutes: addition.minutes }, { named });
    return clocks.length;
  });
}
