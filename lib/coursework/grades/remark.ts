import type { Answer } from "../../exercises/parts/part.ts";
import { readVariant, type Variant } from "../../exercises/variant.ts";
import { log } from "../../platform/log.ts";
import { offThread } from "../../platform/workers/off-thread.ts";
import { deriveMark, isSameOutcome, type StoredMark } from "../attempts/marks.ts";
import { planKeyChange, type KeyOrder } from "./key-change.ts";

/* Marking answers again, on a worker thread. What goes in and out is JSON that the request thread never opens. */

/** It then gives back what it has, so that costly answers stay within the budget and others get their turn. */
const TURN_MS = 1000;

/** `confirmed` is the same mark, which is not yet on record as today's marker's. */
export type Finding = "same" | "confirmed" | "changed" | "failed";

interface Stored {
  readonly submissionId: string;
  readonly userId: string;
  readonly content: unknown;
  readonly answer: Answer;
  readonly seen: string | null;
  readonly old:
    | (StoredMark & {
        readonly marker: string;
        readonly keptAgainst: string | null;
        readonly oldKey: boolean;
      })
    | null;
}

/** A key that is not stored yet, and its question. */
export interface NewKey {
  readonly question: unknown;
  readonly order: KeyOrder;
}

function markAfresh({ submissionId, content, answer }: Stored, rewrite?: (variant: Variant) => Variant) {
  try {
    const variant = readVariant(content);
    return deriveMark(rewrite?.(variant) ?? variant, answer, new Date());
  } catch (error) {
    log.error({ err: error, submissionId }, "marking failed");
    return undefined;
  }
}

function findingOn({ old }: Stored, mark: ReturnType<typeof markAfresh>, hasNewKey: boolean): Finding {
  if (!mark) return "failed";
  if (!old || !isSameOutcome(old, mark)) return "changed";
  return hasNewKey || old.oldKey || old.marker !== mark.marker || old.keptAgainst !== null
    ? "confirmed"
    : "same";
}

/** Marks submissions from their stored problems and raw answers. Gives rows of `RegradeMark`, for one of them at least. */
export function remark(submissions: string, newKey?: NewKey): string {
  const rewrite = newKey && planKeyChange(newKey.question, newKey.order)?.rewrite;
  const deadline = Date.now() + TURN_MS;
  const rows = [];
  for (const stored of JSON.parse(submissions) as Stored[]) {
    const { submissionId, userId, seen, old } = stored;
    const mark = markAfresh(stored, rewrite);
    const finding = findingOn(stored, mark, rewrite !== undefined);
    const alreadyKept = !rewrite && mark !== undefined && old?.keptAgainst === mark.marker;
    const was = old?.score;
    rows.push({ submissionId, userId, finding, was, seen, alreadyKept, ...(finding !== "same" && { mark }) });
    if (Date.now() > deadline) break;
  }
  return JSON.stringify(rows);
}

export const remarkOffThread = offThread(import.meta.url, remark);
/** For the few answers that are marked while locks are held. */
export const remarkAtOnce = offThread(import.meta.url, remark, "quick");
