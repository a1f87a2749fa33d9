import { item, type Message } from "../../../language/message.ts";
import type { AnalysisRules } from "../../rules/groups/analysis.ts";
import type { Schedule } from "../../schedule/operation.ts";
import { say } from "../messages/index.ts";
import type { LockBreak, LockBreaks, LockProperty } from "../written-locks.ts";
import { accessAt, opAt, txAt } from "./wording.ts";

export function explainLockBreak(schedule: Schedule, found: LockBreak): Message {
  return say(`writtenLocks.${found.kind}`, {
    operation: opAt(schedule, found.at),
    transaction: txAt(schedule, found.at),
    item: item(found.item),
    access: accessAt(schedule, found.at),
    ...("earlier" in found && { earlier: opAt(schedule, found.earlier) }),
  });
}

/** Why the property holds, or what breaks it. */
export function explainLockProperty(
  schedule: Schedule,
  breaks: LockBreaks,
  property: LockProperty,
  rules: Pick<AnalysisRules, "strictHolds">,
): Message {
  const found = breaks[property];
  return found
    ? explainLockBreak(schedule, found)
    : say(`writtenLocks.${property}Holds`, { holds: rules.strictHolds });
}
