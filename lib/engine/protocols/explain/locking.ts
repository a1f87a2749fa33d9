import { item, list, tx, type Message } from "../../../language/message.ts";
import type { Claim, Grant, Lock, LockTableState, Obstacle } from "../lock-table.ts";
import type { LockingReason } from "../locking.ts";
import { say } from "../messages/index.ts";
import { cellList, stateTable, type Narrator, type StateTable } from "./narration.ts";
import type { ReasonExplainer } from "./step.ts";

/** "a shared lock on x" */
export const lockPhrase = ({ resource, mode }: Lock): Message =>
  say("locking.lock", { mode, resource: item(resource) });

export const grantPhrase = (grant: Grant): Message =>
  grant.from
    ? say("locking.upgrade", { resource: item(grant.resource), from: grant.from, to: grant.mode })
    : lockPhrase(grant);

export const obstaclePhrase = (obstacle: Obstacle): Message =>
  say(`locking.obstacle-${obstacle.as}`, { tx: tx(obstacle.tx), lock: lockPhrase(obstacle) });

export const lockNames = (locks: readonly Lock[]) => ({
  count: locks.length,
  locks: list(locks.map(({ resource, mode }) => say("locking.short", { mode, resource: item(resource) }))),
});

export const explainLocking: ReasonExplainer<LockingReason> = (reason, step) => {
  const who = { tx: tx(step.tx) };
  const early = (released: readonly Lock[]) =>
    released.length > 0 ? [say("locking.released-early", { ...who, ...lockNames(released) })] : [];
  const upfront = "upfront" in reason && reason.upfront ? [say("locking.upfront", who)] : [];
  switch (reason.kind) {
    case "granted": {
      const locks = list(reason.locks.map(grantPhrase));
      return [...upfront, say("locking.granted", { ...who, locks }), ...early(reason.released)];
    }
    case "already-held":
      return [
        say("locking.already-held", { ...who, lock: lockPhrase(reason.lock) }),
        ...early(reason.released),
      ];
    case "blocked": {
      const locks = list(reason.wanted.map(grantPhrase));
      const obstacles = list(reason.obstacles.map(obstaclePhrase));
      return [...upfront, say("locking.blocked", { ...who, locks, obstacles })];
    }
    case "downgraded":
    case "not-held":
      return [say(`locking.${reason.kind}`, { ...who, resource: item(reason.resource) })];
    case "released":
      return [say("locking.released", { ...who, ...lockNames(reason.locks) })];
    case "unprotected":
      return [say("locking.unprotected", { ...who, lock: lockPhrase(reason.lock) })];
  }
};

export function lockTableView({ locks }: LockTableState): StateTable {
  const claims = (all: readonly Claim[]) =>
    cellList(all.map((claim) => say("run.claim", { tx: tx(claim.tx), mode: claim.mode })));
  return stateTable(
    say("run.lockTable"),
    [say("run.item"), say("run.holders"), say("run.queue")],
    locks.map(({ resource, holders, queue }) => [item(resource), claims(holders), claims(queue)]),
  );
}

export const lockingNarrator: Narrator<LockingReason, LockTableState> = {
  explain: explainLocking,
  tables: (state) => [lockTableView(state)],
  waitsFor: (state) => state.waitsFor,
};
