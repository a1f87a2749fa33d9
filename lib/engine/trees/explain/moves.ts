import { item, list, tx, type Message, type Wording } from "../../../language/message.ts";
import { grantPhrase, lockNames, lockPhrase, obstaclePhrase } from "../../protocols/explain/locking.ts";
import type { ReasonExplainer } from "../../protocols/explain/step.ts";
import type { Grant } from "../../protocols/lock-table.ts";
import { say } from "../messages/index.ts";
import type { LockMove, WalkReason } from "../walk.ts";

/** The value that names the transaction in a sentence. */
export type Who = Readonly<Record<"tx", Wording>>;

const LOCK_MOVES: readonly string[] = [
  "granted",
  "blocked",
  "already-held",
  "released",
  "not-held",
] satisfies LockMove["kind"][];

const isLockMove = (move: { readonly kind: string }): move is LockMove => LOCK_MOVES.includes(move.kind);

function explainLockMove(move: Exclude<LockMove, { kind: "granted" }>, who: Who): Message {
  switch (move.kind) {
    case "blocked": {
      const obstacles = list(move.obstacles.map(obstaclePhrase));
      return say("locking.blocked", { ...who, locks: grantPhrase(move.lock), obstacles });
    }
    case "already-held":
      return say("locking.already-held", { ...who, lock: lockPhrase(move.lock) });
    case "released":
      return say("locking.released", { ...who, ...lockNames(move.locks) });
    case "not-held":
      return say("locking.not-held", { ...who, resource: item(move.resource) });
  }
}

/** Tells the moves that are new in a step, given words for the protocol's own. Grants in a row share a sentence. */
export function explainingMoves<Move extends { readonly kind: string }>(
  explainOwn: (move: Move, who: Who) => Message[],
): ReasonExplainer<WalkReason<Move>> {
  return (reason, step) => {
    const who = { tx: tx(step.tx) };
    const moves = reason.moves.slice(step.resumed ? reason.earlier : 0);
    const grants: Grant[] = [];
    return moves.flatMap((move, index) => {
      if (!isLockMove(move)) return explainOwn(move, who);
      if (move.kind !== "granted") return [explainLockMove(move, who)];
      grants.push(move.lock);
      if (moves[index + 1]?.kind === "granted") return [];
      return [say("walk.granted", { ...who, locks: list(grants.splice(0).map(grantPhrase)) })];
    });
  };
}
