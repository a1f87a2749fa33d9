import { graphOf, type Edge, type Graph } from "../graph.ts";
import type { TransactionId } from "../schedule/operation.ts";
import { cycleAmong } from "./precedence.ts";

/** A graph on transactions that keeps, for each edge, the first reason it was given. */
export class ReasonedGraph<Reason extends { readonly from: TransactionId; readonly to: TransactionId }> {
  readonly #reasons = new Map<TransactionId, Map<TransactionId, Reason>>();

  add(reason: Reason): void {
    if (reason.from === reason.to) return;
    let outgoing = this.#reasons.get(reason.from);
    if (!outgoing) this.#reasons.set(reason.from, (outgoing = new Map()));
    if (!outgoing.has(reason.to)) outgoing.set(reason.to, reason);
  }

  has(from: TransactionId, to: TransactionId): boolean {
    return this.#reasons.get(from)?.has(to) ?? false;
  }

  reasonsFrom(from: TransactionId): Iterable<Reason> {
    return this.#reasons.get(from)?.values() ?? [];
  }

  reasons(): Reason[] {
    const reasons: Reason[] = [];
    for (const outgoing of this.#reasons.values())
      for (const reason of outgoing.values()) reasons.push(reason);
    return reasons;
  }

  graph(nodes: Iterable<TransactionId> = []): Graph {
    return graphOf(
      nodes,
      this.reasons().map(({ from, to }): Edge => [from, to]),
    );
  }

  cycle(): Reason[] | undefined {
    return cycleAmong(this.graph(), (from, to) => this.#reasons.get(from)?.get(to));
  }
}
