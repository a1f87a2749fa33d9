import { DEADLOCK_DECISIONS, type DeadlockDecisions } from "../../../../engine/protocols/deadlock-policy.ts";
import { combineModes } from "../../../../engine/protocols/lock-modes.ts";
import { LockTable, type Lock, type LockTableState } from "../../../../engine/protocols/lock-table.ts";
import { locking, type LockingReason } from "../../../../engine/protocols/locking.ts";
import type { Decision, ProtocolFactory, Request } from "../../../../engine/protocols/protocol.ts";
import type { TransactionId } from "../../../../engine/schedule/operation.ts";
import { play, requestsIn, type Fate, type Played, type Setting } from "./play.ts";

/*
 * The real protocol, except that some requests go as somebody claims. Wrong rules and follow-through run on it: the
 * requests after a false claim get the fates that they would have if it were true. With each claim in brackets:
 *
 *   position     0          1               2             3
 *   request      xl1(x)     xl2(x)          xl2(y)        sl3(y)
 *
 *   no claim     granted    waits for T1    not issued    granted
 *   a grant      granted    [granted]       granted       waits for T2
 *   a stand-in   granted    waits for T1    [issued]      waits for T2
 *   a gate       granted    waits for T1    not issued    [waits for T1]
 *
 * A grant is written straight into the lock table, beside T1's lock. T2 then goes on and takes y before T3 can.
 *
 * T2 is frozen at position 2, so a stand-in, transaction -3, makes that request. The lock that it gets goes to T2.
 *
 * Nobody holds y at position 3, so there is nothing to wait for. T1 is given the gate "#3", which T3 asks for together
 * with y. T3 then waits until T1 ends, and the wait is an edge of the waits-for graph like any other.
 *
 * Neither stand-ins nor gates show in the requests and the lock table that are returned.
 */

/** A claim without a fate says only that the request is issued, even if its transaction is waiting. */
export interface Claim {
  readonly fate?: Fate;
  readonly blockers?: readonly TransactionId[];
  readonly victims?: readonly TransactionId[];
}

/** By position. */
export type Claims = ReadonlyMap<number, Claim>;

/** A wait with no cause is a wait for a made-up resource, which the supposed blockers hold. No item has this name. */
const GATE = "#";

/** Whom a transaction is reported to wait for, to keep a cycle through it from being found. */
const NOBODY = 0;

/** The driver freezes a waiting transaction, so a request that it is said to make is made by a stand-in. */
const standInAt = (position: number): TransactionId => -1 - position;

function steer({ schedule }: Setting, claims: Claims) {
  const asked = new Map(requestsIn(schedule).map(({ position, lock }) => [position, lock]));
  const ownerOf = (tx: TransactionId) => (tx < 0 ? (schedule[-1 - tx]?.tx ?? tx) : tx);
  /** By transaction: the claim about its latest request. */
  const latest = new Map<TransactionId, Claim | undefined>();

  const protocol: ProtocolFactory<LockingReason, LockTableState> = (context) => {
    const real = locking()(context);
    const table = real.locks;
    if (!(table instanceof LockTable)) throw new TypeError("Locking runs on a lock table");
    const isActive = (tx: TransactionId) => context.status(tx) === "active";
    const decided = new Set<number>();

    const grant = (tx: TransactionId, { resource, mode }: Lock): Decision<LockingReason> => {
      const owner = ownerOf(tx);
      table.withdraw(tx);
      if (owner !== tx) table.release(tx, resource);
      if (isActive(owner)) table.assign(owner, resource, combineModes(table.modeOf(owner, resource), mode));
      return { outcome: "done" };
    };

    const decideAsClaimed = (request: Request, lock: Lock, claim: Claim): Decision<LockingReason> => {
      const { tx } = request.op;
      const victims = claim.victims?.filter((victim) => victim !== tx) ?? [];
      if (claim.fate === "not-issued") return { outcome: "done" };
      if (claim.fate === "aborted") return { outcome: "rejected", reason: { kind: "released", locks: [] } };
      if (claim.fate === "granted" && victims.length === 0) return grant(tx, lock);
      if (claim.fate !== "waits") return real.decide(request);
      const gate = { resource: `${GATE}${request.position}`, mode: "X" } as const;
      const suspects = claim.blockers?.length
        ? claim.blockers
        : context.transactions.filter((other) => table.modeOf(other, lock.resource));
      const before = table.modeOf(tx, lock.resource);
      const decision = real.decide(request);
      const keepers = suspects.filter((other) => other !== tx && isActive(other));
      if (decision.outcome === "wait" || keepers.length === 0) return decision;
      if (before) table.assign(tx, lock.resource, before);
      else table.release(tx, lock.resource);
      for (const keeper of keepers) table.assign(keeper, gate.resource, "S");
      table.acquire(tx, [lock, gate]);
      const reason = {
        kind: "blocked",
        wanted: [lock],
        upfront: false,
        obstacles: table.obstacles(tx),
      } as const;
      return { outcome: "wait", blockers: table.blockers(tx), reason };
    };

    return {
      ...real,
      locks: {
        countHeld: (tx) => table.countHeld(tx),
        takeDisturbed: () => table.takeDisturbed(),
        blockers(tx) {
          const overlooked = context.rules.deadlock === "detect" && latest.get(tx)?.victims?.length === 0;
          return table.blockers(tx).map((blocker) => (overlooked ? NOBODY : blocker));
        },
      },
      decide(request) {
        const { op, position } = request;
        const lock = asked.get(position);
        const claim = claims.get(position);
        if (!lock) return real.decide(request);
        const first = !decided.has(position);
        decided.add(position);
        latest.set(op.tx, claim);
        const decision = first && claim ? decideAsClaimed(request, lock, claim) : real.decide(request);
        return op.tx < 0 && decision.outcome === "done" ? grant(op.tx, lock) : decision;
      },
    };
  };

  const decisions: DeadlockDecisions = {
    prevent(policy, requester, blockers) {
      const claimed = latest.get(requester.tx)?.victims;
      if (!claimed) return DEADLOCK_DECISIONS.prevent(policy, requester, blockers);
      const victims = blockers.filter(({ tx }) => claimed.includes(tx));
      return victims.length > 0 ? { action: "wound", victims } : { action: "wait" };
    },
    chooseVictim: (rule, candidates, requester) =>
      candidates.find(({ tx }) => latest.get(requester)?.victims?.includes(tx))?.tx ??
      DEADLOCK_DECISIONS.chooseVictim(rule, candidates, requester),
  };
  return { protocol, decisions, ownerOf };
}

/** Puts the owners back in their stand-ins' places, and hides the gates. */
function unmasked({ run, requests, table }: Played, ownerOf: (tx: TransactionId) => TransactionId): Played {
  const owners = (ids: readonly TransactionId[]) => [...new Set(ids.map(ownerOf))];
  return {
    run,
    requests: requests.map((request) => {
      const tx = ownerOf(request.op.tx);
      const blockers = owners(request.blockers).filter((blocker) => blocker !== tx);
      return { ...request, op: { ...request.op, tx }, blockers, victims: owners(request.victims) };
    }),
    table: {
      locks: table.locks
        .filter(({ resource }) => !resource.startsWith(GATE))
        .map((entry) => ({
          ...entry,
          queue: entry.queue.map(({ tx, mode }) => ({ tx: ownerOf(tx), mode })),
        })),
      waitsFor: table.waitsFor
        .map(([from, to]) => [ownerOf(from), ownerOf(to)] as const)
        .filter(([from, to]) => from !== to),
    },
  };
}

export function playAsClaimed(setting: Setting, claims: Claims): Played {
  const schedule = [...setting.schedule];
  let { timestamps } = setting;
  for (;;) {
    const { protocol, decisions, ownerOf } = steer(setting, claims);
    const played = play({ ...setting, schedule, timestamps, decisions }, protocol);
    const frozen = played.requests.find(({ position, steps }) => {
      const claim = claims.get(position);
      return claim && claim.fate !== "not-issued" && steps[0]?.event === "queued";
    });
    if (!frozen) return unmasked(played, ownerOf);
    const { op, position } = frozen;
    schedule[position] = { ...op, tx: standInAt(position) };
    // No two may share a timestamp, so it is a shade younger than its owner.
    const ages = played.run.timestamps;
    timestamps = {
      ...Object.fromEntries(ages),
      [standInAt(position)]: (ages.get(op.tx) ?? 0) + 1 / (position + 2),
    };
  }
}
