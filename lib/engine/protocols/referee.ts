import { cycleThrough, cyclicComponents } from "../graph.ts";
import type { RunningRules } from "../rules/groups/running.ts";
import type { TransactionId } from "../schedule/operation.ts";
import type { DeadlockDecisions, Prevention } from "./deadlock-policy.ts";
import type { Locks } from "./protocol.ts";
import type { Cause, Stamped } from "./trace.ts";
import type { Transactions } from "./transactions.ts";
import type { Waiter, WaitingRoom } from "./waiting-room.ts";

export interface RefereeSetting {
  readonly rules: RunningRules;
  readonly decisions: DeadlockDecisions;
  readonly locks: Locks | undefined;
  readonly transactions: Transactions;
  readonly room: WaitingRoom;
  abort(tx: TransactionId, cause: Cause): void;
  report(tx: TransactionId, cause: Cause): void;
}

/** Applies the deadlock policy to the waits. */
export class Referee {
  readonly policy: RunningRules["deadlock"];
  readonly deadlocks: TransactionId[][] = [];
  private readonly reported = new Set<string>();

  constructor(private readonly setting: RefereeSetting) {
    const { deadlock } = setting.rules;
    // The other policies are for locks.
    this.policy = setting.locks || deadlock === "none" ? deadlock : "detect";
  }

  /** What wait-die or wound-wait says to this wait, with the cause to give for it. */
  judge({ tx, blockers }: Waiter): Prevention & { readonly cause?: Cause } {
    const { policy } = this;
    if (policy !== "wait-die" && policy !== "wound-wait") return { action: "wait" };
    const requester = this.stamped(tx);
    const others = blockers.map((blocker) => this.stamped(blocker));
    const verdict = this.setting.decisions.prevent(policy, requester, others);
    const { ts } = requester;
    if (verdict.action === "die") return { ...verdict, cause: { kind: "dies", ts, older: verdict.because } };
    return { ...verdict, cause: { kind: "may-wait", policy, ts, blockers: others } };
  }

  wound({ tx, request }: Waiter, victims: readonly Stamped[]): void {
    for (const victim of victims) {
      const cause: Cause = { kind: "wounded", ts: victim.ts, by: this.stamped(tx), wanting: request.op };
      this.setting.abort(victim.tx, cause);
    }
  }

  /**
   * Looks at every wait that has a new blocker. That is not only the newest wait: a reader that passes a waiting
   * writer blocks it too, and unless the policy sees that edge, wait-die and wound-wait can deadlock.
   */
  review(): void {
    const { room } = this.setting;
    const unchecked = new Set<Waiter>();
    for (;;) {
      const blocked = room.takeNewlyBlocked();
      for (const waiter of blocked) {
        unchecked.add(waiter);
        this.prevent(waiter);
      }
      if (blocked.length > 0) continue;
      const [waiter] = unchecked;
      if (!waiter) return;
      if (!room.holds(waiter) || !this.breakCycle(waiter.tx)) unchecked.delete(waiter);
    }
  }

  hasCycle(): boolean {
    return cyclicComponents(this.setting.room.graph()).length > 0;
  }

  private prevent(waiter: Waiter): void {
    this.setting.room.refresh();
    if (!this.setting.room.holds(waiter)) return;
    const verdict = this.judge(waiter);
    if (verdict.action === "wound") this.wound(waiter, verdict.victims);
    else if (verdict.action === "die" && verdict.cause) this.setting.abort(waiter.tx, verdict.cause);
  }

  /** Reports a cycle through the requester, if there is one. True if someone was aborted for it. */
  private breakCycle(requester: TransactionId): boolean {
    const { room, rules, decisions, locks, transactions } = this.setting;
    const graph = room.graphAround(requester);
    if (!graph) return false;
    if (this.policy !== "detect") {
      this.report(requester, cycleThrough(graph, requester) ?? []);
      return false;
    }
    const members = cyclicComponents(graph).find((component) => component.includes(requester)) ?? [];
    const candidates = members.map((tx) => ({
      ...this.stamped(tx),
      locks: locks?.countHeld(tx) ?? 0,
      work: transactions.get(tx).accesses.length,
    }));
    const victim = decisions.chooseVictim(rules.victim, candidates, requester);
    this.report(requester, cycleThrough(graph, victim) ?? []);
    this.setting.abort(victim, { kind: "victim", rule: rules.victim, candidates });
    return true;
  }

  private report(requester: TransactionId, found: readonly TransactionId[]): void {
    const start = found.indexOf(found.reduce((a, b) => Math.min(a, b), Infinity));
    const cycle = [...found.slice(start), ...found.slice(0, start)];
    // A cycle that is left standing would be met again whenever one of its members gains a blocker.
    const key = cycle
      .map((tx) => this.setting.room.get(tx))
      .map((waiter) => `${waiter?.request.position}@${waiter?.since}`)
      .join();
    if (this.reported.has(key)) return;
    this.reported.add(key);
    this.deadlocks.push(cycle);
    this.setting.report(requester, { kind: "deadlock", cycle, resolved: this.policy === "detect" });
  }

  private stamped(tx: TransactionId): Stamped {
    return { tx, ts: this.setting.transactions.get(tx).ts };
  }
}
