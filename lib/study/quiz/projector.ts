import type { Actor } from "../../access/actor.ts";
import { say } from "../../language/catalogue.ts";
import type { Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { db } from "../../platform/database/client.ts";
import type { Poll } from "../../platform/database/generated/client.ts";
import { revisionOf } from "../../platform/revision.ts";
import { requireQuiz } from "./access.ts";
import { keyOfAsked, outlineOfAsked, questionOfAsked } from "./asked.ts";
import { markVotes } from "./marking.ts";
import { inOneLine } from "./one-line.ts";
import { IN_ORDER, workAtRisk } from "./overview.ts";
import { tallyOf } from "./tally.ts";

async function outcomeOf(pollId: string, locale: Locale) {
  await markVotes(pollId);
  const { parts, preset } = await outlineOfAsked(pollId);
  const key = await keyOfAsked(pollId, locale);
  const tally = await tallyOf(pollId, parts);
  const unchosen = { right: true, rule: null, possibly: false, first: 0, second: 0, answer: key.solution };
  const all = tally.groups.some(({ right }) => right) ? tally.groups : [...tally.groups, unchosen];
  const answers = all.map(({ answer }) => answer);
  const { phrase } = createSpeaker(locale, preset);
  const groups = all.map(({ answer, ...group }, index) => ({
    ...group,
    text: phrase(inOneLine(parts, answers, index)),
  }));
  return { ...tally, groups, key };
}

async function showPoll({ id, phase, round }: Omit<Poll, "content">, number: number, locale: Locale) {
  return {
    id,
    phase,
    round,
    number,
    question: await questionOfAsked(id, locale),
    /** While the vote is open not even this screen is sent more than the count. */
    outcome: phase === "voting" ? undefined : await outcomeOf(id, locale),
  };
}

/** The screen is left out if the browser names the `stamp` that it has, as it asks every second or so. */
export async function viewProjector(actor: Actor, quizId: string, locale: Locale, known?: string) {
  const { id, title, code, shownId, endedAt, course } = await requireQuiz(actor, quizId);
  const polls = await db().poll.findMany({
    where: { quizId: id },
    orderBy: IN_ORDER,
    omit: { content: true },
  });
  const shown = polls.find((poll) => poll.id === shownId);
  const next = polls.find(({ phase }) => phase === "waiting");
  const ended = endedAt !== null || course.archivedAt !== null;
  const stamp = revisionOf({ title, shown, next, ended, count: polls.length });
  const votes = shown ? await db().vote.count({ where: { pollId: shown.id, round: shown.round } }) : 0;
  if (stamp === known) return { stamp, votes };

  await db().quiz.updateMany({ where: { id }, data: { projectedAt: new Date() } });
  const atRisk = next && (await workAtRisk(next));
  const screen = {
    title,
    code,
    ended,
    poll: shown && (await showPoll(shown, polls.indexOf(shown) + 1, locale)),
    next: next && {
      id: next.id,
      number: polls.indexOf(next) + 1,
      warning: atRisk && createSpeaker(locale).text(say("quiz.givesAway", { title: atRisk })),
    },
  };
  return { stamp, votes, screen };
}

export type Projection = Awaited<ReturnType<typeof viewProjector>>;
export type Screen = NonNullable<Projection["screen"]>;
export type ShownPoll = NonNullable<Screen["poll"]>;
