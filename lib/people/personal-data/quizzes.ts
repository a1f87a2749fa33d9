import { db } from "../../platform/database/client.ts";
import { NAMED } from "./work.ts";

/** A vote's mark would give the key away until the solution has been shown to the room. */
export async function exportQuizzes(userId: string, own: boolean) {
  const votes = await db().vote.findMany({
    where: { userId },
    orderBy: { votedAt: "asc" },
    include: { poll: { select: { phase: true, quiz: { select: { title: true, course: NAMED } } } } },
  });
  return {
    votes: votes.map(({ poll, pollId, round, answer, votedAt, score, misconceptions, possibly }) => ({
      quiz: poll.quiz,
      pollId,
      round,
      answer,
      votedAt,
      mark: score === null || (own && poll.phase !== "revealed") ? null : { score, misconceptions, possibly },
    })),
    quizCredits: await db().quizCredit.findMany({
      where: { userId },
      select: { question: { select: { assignment: NAMED } }, score: true },
    }),
  };
}
