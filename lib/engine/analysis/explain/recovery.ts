import { tx, txs, type Message } from "../../../language/message.ts";
import type { Schedule } from "../../schedule/operation.ts";
import { say } from "../messages/index.ts";
import type { Cascade, RecoveryBreaks } from "../recovery.ts";
import { accessAt, pairValues } from "./wording.ts";

/** For each property, why it holds or what breaks it. */
export function explainRecovery(
  schedule: Schedule,
  breaks: RecoveryBreaks,
): Record<keyof RecoveryBreaks, Message> {
  const { recoverable, cascadeless, strict, rigorous } = breaks;
  const afterRead = rigorous && accessAt(schedule, rigorous.first) === "read";
  return {
    recoverable: recoverable
      ? say(
          recoverable.abort === null ? "analysis.commitsFirst" : "analysis.commitsAfterAbort",
          pairValues(schedule, recoverable),
        )
      : say("analysis.isRecoverable"),
    cascadeless: cascadeless
      ? say("analysis.readsUncommitted", pairValues(schedule, cascadeless))
      : say("analysis.isCascadeless"),
    strict: strict
      ? say("analysis.touchesUncommitted", pairValues(schedule, strict))
      : say("analysis.isStrict"),
    rigorous: rigorous
      ? say(
          afterRead ? "analysis.overwritesRead" : "analysis.touchesUncommitted",
          pairValues(schedule, rigorous),
        )
      : say("analysis.isRigorous"),
  };
}

export function explainCascade(schedule: Schedule, { aborted, reads }: Cascade): Message[] {
  if (reads.length === 0) return [say("analysis.noCascade", { aborted: tx(aborted) })];
  return [
    ...reads.map((read) => say("analysis.readsFrom", pairValues(schedule, read))),
    say("analysis.cascade", { aborted: tx(aborted), readers: txs(reads.map(({ to }) => to)) }),
  ];
}
