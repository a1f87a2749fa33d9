import { randomBytes } from "node:crypto";
import type { Profile } from "../../exercises/profile.ts";
import { asJson } from "../../platform/database/json.ts";
import { offThread } from "../../platform/workers/off-thread.ts";
import { variantFor, type CourseRules } from "../questions/variants.ts";

/* A thread loads this file. */

export interface Drawn {
  readonly seed: string;
  readonly content: ReturnType<typeof asJson>;
  /** Statistics work it out for a problem that has none. */
  profile?: Profile;
}

export function draw(course: CourseRules, question: unknown): Drawn {
  const seed = randomBytes(16).toString("hex");
  return { seed, content: asJson(variantFor(course, question, seed)) };
}

const BATCH_MS = 50;

/** At least one, and as many more of those wanted as fit in a short while. */
export function drawBatch(course: CourseRules, question: unknown, wanted: number): Drawn[] {
  const until = performance.now() + BATCH_MS;
  const batch = [draw(course, question)];
  while (batch.length < wanted && performance.now() < until) batch.push(draw(course, question));
  return batch;
}

export const drawBatchOffThread = offThread(import.meta.url, drawBatch);
