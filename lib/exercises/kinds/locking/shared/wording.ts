import { explainLocking } from "../../../../engine/protocols/explain/locking.ts";
import { explainStep } from "../../../../engine/protocols/explain/step.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Schedule } from "../../../../engine/schedule/operation.ts";
import { list, op, tx, type Message } from "../../../../language/message.ts";
import type { Line } from "../../../blocks.ts";
import { say } from "./messages.ts";
import { hasLockOperations, isUpgrade, requestsIn, type LockStep } from "./play.ts";

const sample = (mode: "S" | "X") => op({ kind: "lock", tx: 1, item: "x", mode });

/** How the lock manager works. Which sentences appear depends on the operations shown, never on their fate. */
export function managerRules(schedule: Schedule, { grant, upgrade, deadlock }: Rules): Message[] {
  const requests = requestsIn(schedule);
  const upgrades = requests.some((request) => isUpgrade(request, requests));
  const byAge = deadlock === "wound-wait";
  return [
    hasLockOperations(schedule)
      ? say("lockRequests.explicitRule", { shared: sample("S"), exclusive: sample("X") })
      : say("lockRequests.implicitRule"),
    say("lockRequests.compatibilityRule"),
    say("lockRequests.grantRule", { grant }),
    say("lockRequests.orderRule", { byAge: String(byAge) }),
    ...(upgrades
      ? [say("lockRequests.upgradeRule", { place: grant === "fifo" && !byAge ? upgrade : "same" })]
      : []),
    say("lockRequests.frozenRule"),
    say("lockRequests.releaseRule", { unlocks: String(schedule.some(({ kind }) => kind === "unlock")) }),
  ];
}

function sentencesOf(step: LockStep): Message[] {
  // The usual words say that it queues, which here would suggest an item's queue.
  if (step.cause?.kind === "queued") {
    return [say("lockRequests.heldBack", { tx: tx(step.tx), behind: op(step.cause.behind) })];
  }
  // Whose write a read sees is beside the point.
  return explainStep({ ...step, readFrom: undefined }, explainLocking);
}

export function stepLine(step: LockStep): Line {
  const text = list(sentencesOf(step), "space");
  if (!step.op || step.position === undefined) return { text };
  const named = step.resumed || step.event === "aborted";
  return {
    text: named ? text : say("lockRequests.step", { op: op(step.op), text }),
    positions: [step.position],
  };
}
