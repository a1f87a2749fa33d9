import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { checkSubmission, isSameAnswer } from "../../exercises/answer.ts";
import { bringsNewText } from "../../exercises/asks/justification.ts";
import { readVariant, sheetOf } from "../../exercises/variant.ts";
import { Refusal, parseInput, refuse } from "../../platform/refusal.ts";
import { earliestArrival, threadDelayMs } from "../../platform/thread-delay.ts";
import { DUE_GRACE_MS } from "../terms/terms.ts";
import { inMarkingTransaction } from "./marking.ts";
import { storeSubmissions } from "./submissions.ts";
import { lockOwnWork } from "./work.ts";

export interface SubmitResult {
  /** `repeated`: the same as an earlier try. `unmarked`: kept, but marking failed. Neither costs a try. `acceptable` answers `onlyCheck`. */
  readonly outcome: "marked" | "repeated" | "unmarked" | "acceptable";
}

const bodySchema = z.object({
  answer: z.unknown(),
  /** Refuse it as a submission would be, but store nothing. */
  onlyCheck: z.boolean().default(false),
});

/** `now` is when the request came, not when it got the lock, so waiting cannot make it late. */
export function submitAnswer(
  actor: Actor,
  variantId: string,
  input: unknown,
  now = new Date(),
): Promise<SubmitResult> {
  const cameAt = earliestArrival(now);
  const graceMs = DUE_GRACE_MS + threadDelayMs(now);
  let wasOpen = false;
  return inMarkingTransaction(actor.id, now, async (sql, markAll) => {
    const { id, content, submissions, terms, standing } = await lockOwnWork(sql, actor, variantId, cameAt);
    if (terms.mode === "exam") throw refuse("conflict", "exam.handInInstead");
    const variant = readVariant(content);
    const { parts } = sheetOf(variant);
    const body = parseInput(bodySchema, input);
    const checked = checkSubmission(parts, body.answer);
    if ("refusal" in checked) throw new Refusal("invalid", checked.refusal);

    // Where the last try or the last text counts, going back to an older answer is a new try.
    const comparable = terms.counting === "last" || variant.written ? submissions.slice(-1) : submissions;
    // Before the check for tries: the second half of a double click on the last try is no error.
    const earlier = comparable.find(({ answer }) => isSameAnswer(parts, answer, checked.answer));
    if (earlier?.mark) return { outcome: "repeated" };
    // The due time may pass, and the solution be shown, while a costly answer waits for its mark.
    const shownSince = wasOpen && standing.closedBecause === "solution-shown";
    if (standing.closedBecause && !shownSince) throw refuse("conflict", `closed.${standing.closedBecause}`);
    wasOpen = true;
    if (body.onlyCheck) return { outcome: "acceptable" };

    const [mark] = await markAll([{ variantId: id, variant, answer: checked.answer }]);
    const submission = earlier ?? {
      variantId: id,
      number: submissions.length + 1,
      answer: checked.answer,
      submittedAt: now,
    };
    const newText = bringsNewText(
      checked.answer,
      submissions.map(({ answer }) => answer),
    );
    await storeSubmissions(sql, [{ ...submission, graceMs, mark, newText }]);
    return { outcome: mark ? "marked" : "unmarked" };
  });
}
