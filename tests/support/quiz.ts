import { db } from "@/lib/platform/database/client.ts";
import { conductQuiz } from "@/lib/study/quiz/conduct.ts";
import { writePoll } from "@/lib/study/quiz/polls.ts";
import { revisionOfQuiz, startQuiz, updateQuiz } from "@/lib/study/quiz/quizzes.ts";

/** The graph of a schedule whose one edge is T1 → T2, and whose two reads of y give none. */
export const GRAPH_QUESTION = {
  difficulty: "easy",
  points: 1,
  schedule: "r2(y) r1(y) w1(x) r2(x) c1 c2",
  asks: [{ kind: "serializability", ruleChanges: {}, options: {}, parts: { graph: 1 } }],
};
export const RIGHT = { graph: ["1>2"] };
/** What follows from taking two reads for a conflict. */
export const MISTAKEN = { graph: ["1>2", "2>1"] };

export async function changeQuiz(instructor, { id }, changes) {
  const stored = await db().quiz.findUniqueOrThrow({ where: { id } });
  await updateQuiz(instructor, id, { revision: revisionOfQuiz(stored), changes });
}

export async function askIn({ instructor, quiz }, design = GRAPH_QUESTION) {
  const poll = await writePoll(instructor, quiz.id, design);
  await conductQuiz(instructor, quiz.id, { move: "show", pollId: poll.id });
  return poll;
}

/** A new quiz whose one question is open to votes. */
export async function makeOpenPoll({ instructor, course }, settings = {}, design = GRAPH_QUESTION) {
  const quiz = await startQuiz(instructor, course.id, "en");
  await changeQuiz(instructor, quiz, settings);
  const poll = await askIn({ instructor, quiz }, design);
  const move = (name, more = {}) =>
    conductQuiz(instructor, quiz.id, { move: name, pollId: poll.id, round: 1, ...more });
  return { quiz, poll, move };
}
