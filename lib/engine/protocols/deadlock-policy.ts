import type { RunningRules } from "../rules/groups/running.ts";
import type { TransactionId } from "../schedule/operation.ts";
import type { Candidate, Stamped } from "./trace.ts";

export type Prevention =
  | { readonly action: "wait" }
  | { readonly action: "die"; readonly because: Stamped }
  | { readonly action: "wound"; readonly victims: readonly Stamped[] };

/** The driver's decisions about waits. Each can be replaced to see what a different rule would do. */
export interface DeadlockDecisions {
  prevent(policy: "wait-die" | "wound-wait", requester: Stamped, blockers: readonly Stamped[]): Prevention;
  /** `candidates` are all who lie on a cycle with the requester, itself included. */
  chooseVictim(
    rule: RunningRules["victim"],
    candidates: readonly Candidate[],
    requester: TransactionId,
  ): TransactionId;
}

export const DEADLOCK_DECISIONS: DeadlockDecisions = {
  prevent(policy, requester, blockers) {
    if (policy === "wait-die") {
      const older = blockers.find(({ ts }) => ts < requester.ts);
      return older ? { action: "die", because: older } : { action: "wait" };
    }
    const victims = blockers.filter(({ ts }) => ts > requester.ts);
    return victims.length > 0 ? { action: "wound", victims } : { action: "wait" };
  },

  chooseVictim(rule, candidates, requester) {
    if (rule === "requester") return requester;
    const cost = ({ locks, work }: Candidate) =>
      ({ youngest: 0, "fewest-locks": locks, "least-work": work })[rule];
    return candidates.toSorted((a, b) => cost(a) - cost(b) || b.ts - a.ts)[0]?.tx ?? requester;
  },
};
