import { list, op, type Message } from "../../../language/message.ts";
import type { Schedule } from "../../schedule/operation.ts";
import type { LockableVerdict, LockableRules } from "../lockable.ts";
import { say } from "../messages/index.ts";
import { cycleValues, opAt, pairValues } from "./wording.ts";

export function explainLockable(schedule: Schedule, verdict: LockableVerdict): Message[] {
  if (verdict.holds)
    return [say("analysis.placement", { schedule: list(verdict.placement.map(op), "space") })];
  switch (verdict.kind) {
    case "neededAgain":
      return [
        say("analysis.neededAgain", {
          ...pairValues(schedule, verdict.conflict),
          again: opAt(schedule, verdict.again),
        }),
      ];
    case "kept":
      return [say("analysis.kept", pairValues(schedule, verdict.conflict))];
    case "cycle":
      return [
        ...verdict.cycle.map((handover) => say("analysis.handover", pairValues(schedule, handover))),
        say("analysis.lockCycle", cycleValues(verdict.cycle)),
      ];
    case "lateLock":
      return [
        say("analysis.lateLock", {
          ...pairValues(schedule, verdict.release),
          needs: opAt(schedule, verdict.needs),
        }),
      ];
    case "lockPoint": {
      const { wait, chain } = verdict;
      const waited = opAt(schedule, wait.first);
      return [
        say("analysis.mustWait", pairValues(schedule, wait)),
        ...chain.map((link, index) =>
          say(index < chain.length - 1 ? "analysis.mustAlsoWait" : "analysis.tooEarly", {
            ...pairValues(schedule, link),
            waited,
          }),
        ),
      ];
    }
  }
}

/** What the course's switches allow when locks are placed, a sentence each. */
export function lockingRules({ lockPlacement, downgrade }: LockableRules): Message[] {
  return [
    say("definitions.lockPlacement", { early: String(lockPlacement === "any") }),
    say("definitions.conversions", { downgrade }),
  ];
}
