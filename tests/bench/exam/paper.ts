import { answeredParts } from "@/lib/exercises/answer.ts";
import { atRandom, guess } from "@/lib/exercises/guessing.ts";

/* A student knows only their paper. Solving it here would take the cores that the server is being measured on. */

/** React sends a long text as a row of its own, after its length in bytes. */
export function readPaper({ bytes }) {
  const raw = bytes.toString("latin1");
  const row = /:T([\da-f]+),(?=\[\{"variantId")/.exec(raw);
  const attemptId = /"attemptId":"([\w-]+)"/.exec(raw)?.[1];
  if (!row || !attemptId) return undefined;
  const from = row.index + row[0].length;
  const questions = JSON.parse(bytes.toString("utf8", from, from + Number.parseInt(row[1], 16)));
  return {
    attemptId,
    problems: questions.map(({ variantId, sheet }) => ({ id: variantId, parts: sheet.parts })),
  };
}

/** A guess leaves marking the most to do: slips to follow, and every wrong rule to try. */
export function guessAt({ parts }, random) {
  const habit = atRandom(random);
  const all = Object.fromEntries(parts.map((part) => [part.id, guess(part, habit)]));
  return Object.fromEntries(answeredParts(parts, all).map(({ part, given }) => [part.id, given]));
}
