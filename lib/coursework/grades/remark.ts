import { setImmediate as letOthersRun } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { Answer } from "../../exercises/parts/part.ts";
import { readVariant } from "../../exercises/variant.ts";
import { db } from "../../platform/database/client.ts";
import { log } from "../../platform/log.ts";
import { deriveMark } from "../attempts/marks.ts";

const VARIANTS_AT_A_TIME = 200;

export interface Remark {
  readonly submissionId: string;
  readonly attemptId: string;
  /** Null where marking had failed. */
  readonly was: number | null;
  readonly mark: ReturnType<typeof deriveMark>;
}

async function* variantsOf(questionIds: string[]) {
  let after: string | undefined;
  do {
    const batch = await db().variant.findMany({
      where: { id: { gt: after }, questionId: { in: questionIds }, attempt: { preview: false } },
      orderBy: { id: "asc" },
      take: VARIANTS_AT_A_TIME,
      select: {
        ...{ id: true, attemptId: true, content: true },
        submissions: { orderBy: { number: "asc" }, include: { mark: true } },
      },
    });
    yield* batch;
    after = batch[VARIANTS_AT_A_TIME - 1]?.id;
  } while (after);
}

function markAfresh(variantId: string, content: unknown, answer: unknown, now: Date) {
  try {
    return deriveMark(readVariant(content), answer as Answer, now);
  } catch (error) {
    log.error({ err: error, variantId }, "marking failed");
    return undefined;
  }
}

/** Marks every submission again from its stored problem and raw answer, and gives the marks that differ. It writes nothing. */
export async function remark(questionIds: string[], now = new Date()) {
  const changed: Remark[] = [];
  const counts = { checked: 0, failed: 0 };
  for await (const { id, attemptId, content, submissions } of variantsOf(questionIds)) {
    for (const { id: submissionId, answer, mark: old } of submissions) {
      await letOthersRun();
      const mark = markAfresh(id, content, answer, now);
      counts.checked++;
      if (!mark) counts.failed++;
      else if (!isDeepStrictEqual({ ...old, markedAt: now }, { submissionId, ...mark }))
        changed.push({ submissionId, attemptId, was: old?.score ?? null, mark });
    }
  }
  return { ...counts, changed };
}
