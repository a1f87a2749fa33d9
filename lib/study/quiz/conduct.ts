import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import type { Transaction } from "../../platform/database/client.ts";
import type { Quiz } from "../../platform/database/generated/client.ts";
import { found, parseInput, refuse } from "../../platform/refusal.ts";
import { requireQuiz, withQuizLocked } from "./access.ts";
import { settleCredit } from "./credit.ts";
import { markVotes } from "./marking.ts";

/* Running a quiz: waiting → voting → closed → (voting → closed) → revealed. A move that has been made changes nothing. */

const moveSchema = z.discriminatedUnion("move", [
  /** `show` puts a poll on the screen, and opens it if it is waiting. */
  z.object({ move: z.enum(["show", "again", "reveal"]), pollId: z.uuid() }),
  z.object({ move: z.literal("close"), pollId: z.uuid(), round: z.int().min(1).max(2) }),
  z.object({ move: z.enum(["end", "resume"]) }),
]);
export type Move = z.infer<typeof moveSchema>;

/** It waits for the votes that hold the poll's row. Any that comes later finds it closed. */
async function closeVoting(tx: Transaction, quizId: string, which: object = {}): Promise<string[]> {
  const closed = await tx.poll.updateManyAndReturn({
    where: { quizId, phase: "voting", ...which },
    data: { phase: "closed" },
    select: { id: true },
  });
  return closed.map(({ id }) => id);
}

/** Gives the polls whose voting it closed. */
async function apply(tx: Transaction, quiz: Quiz, move: Move, now: Date): Promise<string[]> {
  const where = { id: quiz.id };
  if (!("pollId" in move)) {
    const ends = move.move === "end";
    await tx.quiz.update({ where, data: { endedAt: ends ? (quiz.endedAt ?? now) : null } });
    return ends ? closeVoting(tx, quiz.id) : [];
  }
  const { id, phase, round } = found(
    await tx.poll.findFirst({ where: { id: move.pollId, quizId: quiz.id } }),
  );
  const open = (round: number) => {
    if (quiz.endedAt) throw refuse("conflict", "quiz.isOver");
    return tx.poll.update({ where: { id }, data: { phase: "voting", round } });
  };
  if (move.move === "show") {
    await tx.quiz.update({ where, data: { shownId: id } });
    if (phase === "waiting") await open(1);
    return closeVoting(tx, quiz.id, { id: { not: id } });
  }
  if (move.move === "close") return closeVoting(tx, quiz.id, { id, round: move.round });
  if (move.move === "again" ? round === 2 : phase === "revealed") return [];
  // Another screen may have opened the second vote, whose key must not go out.
  if (quiz.shownId !== id || phase !== "closed") throw refuse("conflict", "quiz.movedOn");
  await (move.move === "again" ? open(2) : tx.poll.update({ where: { id }, data: { phase: "revealed" } }));
  return [];
}

export async function conductQuiz(actor: Actor, quizId: string, input: unknown, now = new Date()) {
  const { id } = await requireQuiz(actor, quizId);
  const move = parseInput(moveSchema, input);
  const closed = await withQuizLocked(id, async (tx, quiz) => {
    const pollIds = await apply(tx, quiz, move, now);
    if (pollIds.length > 0) await settleCredit(tx, actor, quiz, now);
    return pollIds;
  });
  for (const pollId of closed) await markVotes(pollId);
}
