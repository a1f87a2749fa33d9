import { formatOperation } from "../schedule/format.ts";
import { isItemAccess, type Schedule, type TransactionId } from "../schedule/operation.ts";
import type { Access } from "./accesses.ts";
import { historyOf, type Position } from "./history.ts";
import { isInGraph, type Conflict, type GraphRules } from "./precedence.ts";
import { conflictBetween } from "./recovery.ts";

/** Why two schedules are not conflict equivalent. A conflict's positions are those of the first schedule. */
export type ConflictDifference =
  | { readonly kind: "operations"; readonly tx: TransactionId }
  | { readonly kind: "order"; readonly conflict: Conflict };

/** Each transaction's reads and writes, in its own order. */
function programsOf(
  schedule: Schedule,
  rules: GraphRules,
): Map<TransactionId, { at: Position; text: string }[]> {
  const leftOut = new Set(
    schedule.filter((op) => op.kind === "abort" && !rules.abortedInGraph).map((op) => op.tx),
  );
  const programs = new Map<TransactionId, { at: Position; text: string }[]>();
  schedule.forEach((op, at) => {
    if (leftOut.has(op.tx) || !(isItemAccess(op) || op.kind === "range")) return;
    if (!programs.has(op.tx)) programs.set(op.tx, []);
    programs.get(op.tx)?.push({ at, text: formatOperation(op) });
  });
  return programs;
}

/** Nothing if the two have the same reads and writes and order every conflict alike. */
export function conflictDifference(
  one: Schedule,
  other: Schedule,
  rules: GraphRules,
): ConflictDifference | undefined {
  const ours = programsOf(one, rules);
  const theirs = programsOf(other, rules);
  const moved = new Map<Position, Position>();
  for (const tx of new Set([...ours.keys(), ...theirs.keys()])) {
    const mine = ours.get(tx) ?? [];
    const twins = theirs.get(tx) ?? [];
    if (mine.length !== twins.length) return { kind: "operations", tx };
    for (const [step, { at, text }] of mine.entries()) {
      const twin = twins[step];
      if (twin?.text !== text) return { kind: "operations", tx };
      moved.set(at, twin.at);
    }
  }
  const { items, accesses } = historyOf(one);
  const movedTo = (access: Access) => moved.get(accesses.at(access)) ?? 0;
  for (const item of items) {
    // Neighbouring conflicts imply the rest.
    let lastWrite: Access[] = [];
    let reads: Access[] = [];
    for (const access of accesses.ofItem(item)) {
      if (!isInGraph(accesses.use(access).transaction, rules)) continue;
      const rivals = accesses.writes(access) ? [...lastWrite, ...reads] : lastWrite;
      const swapped = rivals.find((rival) => movedTo(rival) > movedTo(access));
      if (swapped) return { kind: "order", conflict: conflictBetween(accesses, swapped, access) };
      if (accesses.writes(access)) {
        lastWrite = [access];
        reads = [];
      } else {
        reads.push(access);
      }
    }
  }
  return undefined;
}
