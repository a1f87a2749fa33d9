import type { Edge } from "../graph.ts";
import type { LockMode, TransactionId } from "../schedule/operation.ts";
import { KEPT } from "./limits.ts";
import { combineModes, compatibilityUnder, includesMode } from "./lock-modes.ts";
import { entryOf } from "./maps.ts";
import type { Locks, RunContext } from "./protocol.ts";
import { ascending, countLeading } from "./sorted.ts";

/** A resource is whatever the protocol locks: an item, a range, a node. */
export interface Lock {
  readonly resource: string;
  readonly mode: LockMode;
}

export interface Grant extends Lock {
  /** The weaker mode that it replaces, if it is an upgrade. */
  readonly from?: LockMode;
}

/** Somebody's lock or request that stands in the way. */
export interface Obstacle extends Lock {
  readonly tx: TransactionId;
  /** `ahead` conflicts with the request. `queue` does not, but the request may not pass it. */
  readonly as: "holder" | "ahead" | "queue";
}

export type Acquisition =
  | { readonly granted: true; readonly locks: readonly Grant[] }
  | {
      readonly granted: false;
      readonly wanted: readonly Grant[];
      readonly obstacles: readonly Obstacle[];
      readonly blockers: readonly TransactionId[];
    };

export interface Claim {
  readonly tx: TransactionId;
  readonly mode: LockMode;
}

export interface LockTableState {
  /** By resource name. A queue is in the order of service. */
  readonly locks: readonly { resource: string; holders: readonly Claim[]; queue: readonly Claim[] }[];
  /** The graph that a student draws, which follows `waitsFor`. */
  readonly waitsFor: readonly Edge[];
}

export interface LockTableOptions {
  /** Replaces the compatibility matrix. */
  readonly compatible?: (held: LockMode, wanted: LockMode) => boolean;
  /** Other resources whose locks count against this one, as a range's do against its items. It must be mutual. */
  readonly overlapping?: (resource: string) => readonly string[];
  /**
   * Whether a holder lets this requester in whatever the modes, as a parent does its child. Conflicting locks can
   * then be held at once, so a request is checked even when the requester holds the lock already.
   */
  readonly admits?: (holder: TransactionId, requester: TransactionId) => boolean;
}

interface Queued extends Claim {
  /** Lower is served first. */
  readonly rank: number;
}

interface Entry {
  /** By mode, so that a reader among many readers has nobody to look at. */
  readonly holders: Map<LockMode, Set<TransactionId>>;
  readonly queue: Queued[];
}

/** Who holds what and who waits, under the rules `grant`, `upgrade`, `sharedAfterUpdate` and `deadlock`. */
export class LockTable implements Locks {
  private readonly entries = new Map<string, Entry>();
  private readonly held = new Map<TransactionId, Map<string, LockMode>>();
  private readonly requests = new Map<TransactionId, { wanted: readonly Grant[]; rank: number }>();
  private disturbed = new Set<TransactionId>();
  private tickets = 0;
  private readonly compatible: (held: LockMode, wanted: LockMode) => boolean;

  constructor(
    private readonly context: Pick<RunContext, "rules" | "timestamp" | "spend">,
    private readonly options: LockTableOptions = {},
  ) {
    const matrix = compatibilityUnder(context.rules);
    this.compatible = options.compatible ?? ((held, wanted) => matrix[held].includes(wanted));
  }

  modeOf(tx: TransactionId, resource: string): LockMode | undefined {
    return this.held.get(tx)?.get(resource);
  }

  heldBy(tx: TransactionId): Lock[] {
    return [...(this.held.get(tx) ?? [])].map(([resource, mode]) => ({ resource, mode }));
  }

  countHeld(tx: TransactionId): number {
    return this.held.get(tx)?.size ?? 0;
  }

  /**
   * Grants all of these locks or none, leaving out those already held. If none, the request joins the queues,
   * and asking again keeps its place. A transaction has one waiting request at most.
   */
  acquire(tx: TransactionId, locks: readonly Lock[]): Acquisition {
    // Loops here and below, as flatMap was a fifth of a short run.
    const wanted: Grant[] = [];
    for (const { resource, mode } of locks) {
      const from = this.modeOf(tx, resource);
      if (this.options.admits || !from) wanted.push({ resource, mode });
      else if (!includesMode(from, mode)) wanted.push({ resource, mode: combineModes(from, mode), from });
    }
    if (wanted.length === 0) return { granted: true, locks: [] };
    const rank = this.requests.get(tx)?.rank ?? this.rankOf(tx, wanted);
    const obstacles = this.obstaclesTo(tx, wanted, rank);
    if (obstacles.length > 0) {
      if (!this.requests.has(tx)) this.enqueue(tx, wanted, rank);
      return { granted: false, wanted, obstacles, blockers: ownersOf(obstacles) };
    }
    this.withdraw(tx);
    for (const { resource, mode } of wanted)
      this.assign(tx, resource, combineModes(this.modeOf(tx, resource), mode));
    return { granted: true, locks: wanted };
  }

  /** Sets a lock without asking: for a downgrade, or a lock that is handed on. */
  assign(tx: TransactionId, resource: string, mode: LockMode): void {
    this.release(tx, resource);
    entryOf(this.held, tx, () => new Map()).set(resource, mode);
    entryOf(this.entry(resource).holders, mode, () => new Set()).add(tx);
    this.disturb(resource);
  }

  release(tx: TransactionId, resource: string): Lock | undefined {
    const mode = this.modeOf(tx, resource);
    if (!mode) return undefined;
    this.held.get(tx)?.delete(resource);
    const { holders } = this.entry(resource);
    holders.get(mode)?.delete(tx);
    if (holders.get(mode)?.size === 0) holders.delete(mode);
    this.disturb(resource);
    return { resource, mode };
  }

  /** Withdraws the transaction's waiting request too. */
  releaseAll(tx: TransactionId): Lock[] {
    this.withdraw(tx);
    const locks = this.heldBy(tx);
    for (const { resource } of locks) this.release(tx, resource);
    this.held.delete(tx);
    return locks;
  }

  withdraw(tx: TransactionId): void {
    const request = this.requests.get(tx);
    if (!request) return;
    this.requests.delete(tx);
    for (const { resource } of request.wanted) {
      const { queue } = this.entry(resource);
      queue.splice(placeIn(queue, request.rank), 1);
      this.disturb(resource, request.rank);
    }
  }

  blockers(tx: TransactionId): TransactionId[] {
    return ownersOf(this.obstacles(tx));
  }

  /** What stands in the way of the transaction's waiting request now. */
  obstacles(tx: TransactionId): Obstacle[] {
    const request = this.requests.get(tx);
    return request ? this.obstaclesTo(tx, request.wanted, request.rank) : [];
  }

  takeDisturbed(): Iterable<TransactionId> {
    const taken = this.disturbed;
    this.disturbed = new Set();
    return taken;
  }

  snapshot(): LockTableState {
    const locks = [...this.entries]
      .filter(([, { holders, queue }]) => holders.size + queue.length > 0)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([resource, { holders, queue }]) => ({
        resource,
        holders: [...holders]
          .flatMap(([mode, owners]) => [...owners].map((tx) => ({ tx, mode })))
          .sort((a, b) => a.tx - b.tx),
        queue: queue.map(({ tx, mode }) => ({ tx, mode })),
      }));
    const drawn = ({ as }: Obstacle) => as === "holder" || this.context.rules.waitsFor === "all";
    const waitsFor = [...this.requests.keys()]
      .sort(ascending)
      .flatMap((tx) => ownersOf(this.obstacles(tx).filter(drawn)).map((blocker): Edge => [tx, blocker]));
    this.context.spend(waitsFor.length * KEPT);
    return { locks, waitsFor };
  }

  private rankOf(tx: TransactionId, wanted: readonly Lock[]): number {
    const { rules, timestamp } = this.context;
    const resources: string[] = [];
    for (const { resource } of wanted) for (const one of this.around(resource)) resources.push(one);
    const upgrade = resources.some((resource) => this.modeOf(tx, resource));
    const ticket = ++this.tickets;
    if (upgrade && resources.every((resource) => this.noOtherHolder(tx, resource))) return -ticket;
    if (rules.deadlock === "wound-wait") return timestamp(tx);
    return upgrade && rules.upgrade === "front" ? -ticket : ticket;
  }

  private noOtherHolder(tx: TransactionId, resource: string): boolean {
    const groups = [...(this.entries.get(resource)?.holders.values() ?? [])];
    return groups.every((owners) => owners.size === 1 && owners.has(tx));
  }

  private enqueue(tx: TransactionId, wanted: readonly Grant[], rank: number): void {
    this.requests.set(tx, { wanted, rank });
    for (const { resource, mode } of wanted) {
      const { queue } = this.entry(resource);
      queue.splice(placeIn(queue, rank), 0, { tx, mode, rank });
      this.disturb(resource, rank);
    }
  }

  private obstaclesTo(tx: TransactionId, wanted: readonly Lock[], rank: number): Obstacle[] {
    const obstacles: Obstacle[] = [];
    for (const { resource, mode } of wanted) {
      const conflicts = this.conflictsWith({ tx, mode, rank }, resource);
      for (const obstacle of conflicts) obstacles.push(obstacle);
      for (const obstacle of this.unpassable({ tx, mode, rank }, resource, conflicts))
        obstacles.push(obstacle);
    }
    return obstacles;
  }

  private conflictsWith({ tx, mode, rank }: Queued, wanted: string): Obstacle[] {
    const found: Obstacle[] = [];
    for (const resource of this.around(wanted)) {
      for (const [held, owners] of this.entries.get(resource)?.holders ?? []) {
        if (this.compatible(held, mode)) continue;
        for (const owner of owners)
          if (owner !== tx && !this.options.admits?.(owner, tx))
            found.push({ tx: owner, resource, mode: held, as: "holder" });
      }
      for (const ahead of this.servedBefore(resource, rank)) {
        if (!this.compatible(ahead.mode, mode))
          found.push({ tx: ahead.tx, resource, mode: ahead.mode, as: "ahead" });
      }
    }
    this.context.spend(found.length);
    return found;
  }

  /**
   * With update or intention locks, a waiter ahead may be compatible with the request and be held up by someone
   * who is no obstacle to the request. The request stays behind it, so that wait needs an edge of its own.
   */
  private unpassable(request: Queued, resource: string, conflicts: readonly Obstacle[]): Obstacle[] {
    const others = this.servedBefore(resource, request.rank).filter(
      ({ mode }) => mode !== request.mode && this.compatible(mode, request.mode),
    );
    if (others.length === 0) return [];
    const known = new Set(conflicts.map(({ tx }) => tx));
    return others
      .filter((ahead) => this.conflictsWith(ahead, resource).some(({ tx }) => !known.has(tx)))
      .map(({ tx, mode }) => ({ tx, resource, mode, as: "queue" }));
  }

  private servedBefore(resource: string, rank: number): Queued[] {
    const queue = this.entries.get(resource)?.queue;
    if (!queue || this.context.rules.grant !== "fifo") return [];
    const place = placeIn(queue, rank);
    this.context.spend(place);
    return queue.slice(0, place);
  }

  /** Notes a change for the waiters from `rank` on. */
  private disturb(changed: string, rank = -Infinity): void {
    for (const resource of this.around(changed)) {
      const queue = this.entries.get(resource)?.queue ?? [];
      const behind = queue.slice(placeIn(queue, rank));
      this.context.spend(behind.length);
      for (const { tx } of behind) this.disturbed.add(tx);
    }
  }

  private around(resource: string): string[] {
    const others = this.options.overlapping?.(resource) ?? [];
    this.context.spend(others.length);
    return [resource, ...others];
  }

  private entry(resource: string): Entry {
    return entryOf(this.entries, resource, () => ({ holders: new Map(), queue: [] }));
  }
}

const placeIn = (queue: readonly Queued[], rank: number) => countLeading(queue, (other) => other.rank < rank);

function ownersOf(obstacles: readonly Obstacle[]): TransactionId[] {
  return [...new Set(obstacles.map(({ tx }) => tx))].sort(ascending);
}
