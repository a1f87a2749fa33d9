import { createLRU } from "lru.min";
import type { Locale } from "../../language/locales.ts";
import { db } from "../../platform/database/client.ts";
import { log } from "../../platform/log.ts";
import { found } from "../../platform/refusal.ts";
import { readContent, type Content } from "./content.ts";
import {
  loadPosingOffThread,
  outlinePollOffThread,
  wordKeyOffThread,
  wordQuestionOffThread,
} from "./posing.ts";

/* A poll that has been asked never changes, so a process works each thing out once for the whole class. */

const POLLS_REMEMBERED = 20;

function remembered<Result, Args extends Locale[]>(
  work: (owner: string, content: Content, ...args: Args) => Promise<Result>,
) {
  const results = createLRU<string, Promise<Result>>({ max: POLLS_REMEMBERED });
  async function workOut(id: string, args: Args) {
    const { content } = found(await db().poll.findFirst({ where: { id, phase: { not: "waiting" } } }));
    return work(id, readContent(content), ...args);
  }
  return (pollId: string, ...args: Args): Promise<Result> => {
    const key = [pollId, ...args].join();
    const known = results.get(key);
    if (known) return known;
    const result = workOut(pollId, args);
    results.set(key, result);
    result.catch(() => results.delete(key));
    return result;
  };
}

/** The caller checks who is asking. */
export const outlineOfAsked = remembered(outlinePollOffThread);
export const questionOfAsked = remembered(wordQuestionOffThread);
export const keyOfAsked = remembered(wordKeyOffThread);

const PREPARED_FOR_MS = 60_000;
let preparedAt = -Infinity;

/** A new thread takes seconds to start. Call this as people join, so that the hall does not wait for it at the first question. */
export function prepareForQuestions(): void {
  if (performance.now() - preparedAt < PREPARED_FOR_MS) return;
  preparedAt = performance.now();
  loadPosingOffThread("quizzes").catch((error: unknown) =>
    log.warn({ err: error }, "preparing a quiz failed"),
  );
}
