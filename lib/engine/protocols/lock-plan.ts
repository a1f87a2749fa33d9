import type { LockMode, Operation } from "../schedule/operation.ts";
import { combineModes, includesMode } from "./lock-modes.ts";
import type { Lock } from "./lock-table.ts";
import { entryOf } from "./maps.ts";
import type { Request } from "./protocol.ts";

/** What a transaction will lock, worked out from its whole script. */
export interface LockPlan {
  /** Each resource, in the strongest mode it will need. */
  readonly locks: readonly Lock[];
  /** The position of its first access. */
  readonly firstAccess: number;
  /** By position: the resources that two-phase locking lets go of once that operation is done. */
  readonly spare: ReadonlyMap<number, readonly string[]>;
}

export function planLocks(
  script: readonly Request[],
  lockFor: (op: Operation) => Lock | undefined,
  upfront: boolean,
): LockPlan {
  const needs = new Map<string, { mode: LockMode; lastUse: number }>();
  let firstAccess = Infinity;
  let lockPoint = -1;
  for (const { op, position } of script) {
    const lock = lockFor(op);
    if (!lock) continue;
    const held = needs.get(lock.resource)?.mode;
    firstAccess = Math.min(firstAccess, position);
    if (!includesMode(held, lock.mode)) lockPoint = upfront ? firstAccess : position;
    needs.set(lock.resource, { mode: combineModes(held, lock.mode), lastUse: position });
  }
  const spare = new Map<number, string[]>();
  for (const [resource, { lastUse }] of needs)
    entryOf(spare, Math.max(lastUse, lockPoint), () => []).push(resource);
  return { locks: [...needs].map(([resource, { mode }]) => ({ resource, mode })), firstAccess, spare };
}
