import { numerically, reads, touched, writes } from "./world.ts";

const STRENGTH = { S: 1, U: 2, X: 3 };
const isLockOperation = ({ kind }) => kind === "lock" || kind === "unlock";

/** Two-phase locking with one list of locks and one of requests. */
export function naiveLocking(world) {
  const { schedule, rules, ts } = world;
  const explicit = schedule.some(isLockOperation);
  let held = [];
  let requests = [];

  const lockFor = (op) => ({
    tx: op.tx,
    name: op.item ?? `${op.from}-${op.to}`,
    names: op.item ? [op.item] : touched(schedule, op),
    mode: op.mode ?? (writes(op) ? "X" : "S"),
    range: op.kind === "range",
  });
  const same = (a, b) => a.tx === b.tx && a.name === b.name;
  const meet = (a, b) =>
    a.name === b.name || (a.range !== b.range && a.names.some((n) => b.names.includes(n)));
  const includes = (a, b) => same(a, b) && STRENGTH[a.mode] >= STRENGTH[b.mode];
  const allows = (first, second) =>
    ["SS", "SU", ...(rules.sharedAfterUpdate ? ["US"] : [])].includes(first.mode + second.mode);
  const take = (lock) => (held = [...held.filter((other) => !same(other, lock)), lock]);
  const accessesOf = (tx, when) =>
    schedule.filter((op, at) => op.tx === tx && (reads(op) || writes(op)) && when(at)).map(lockFor);

  function ahead(tx) {
    const place = requests.findIndex((request) => request.tx === tx);
    return rules.grant === "fifo" ? requests.slice(0, place).flatMap(({ locks }) => locks) : [];
  }

  const conflicting = (lock, others) =>
    others
      .filter((other) => other.tx !== lock.tx && meet(other, lock) && !allows(other, lock))
      .map(({ tx }) => tx);
  const conflictsOf = (lock) => conflicting(lock, [...held, ...ahead(lock.tx)]);

  function blockers(tx) {
    return numerically(
      requests
        .find((request) => request.tx === tx)
        .locks.flatMap((lock) => {
          const direct = conflictsOf(lock);
          const unpassable = ahead(tx)
            .filter((other) => other.name === lock.name && other.mode !== lock.mode)
            .filter((other) => conflictsOf(other).some((cause) => !direct.includes(cause)));
          return [...direct, ...unpassable.map((other) => other.tx)];
        }),
    );
  }

  function enqueue(tx, locks) {
    const holders = held.filter((other) => locks.some((lock) => meet(other, lock))).map((other) => other.tx);
    const upgrade = holders.includes(tx);
    const alone = upgrade && holders.every((holder) => holder === tx);
    let place = requests.length;
    if (rules.deadlock === "wound-wait") place = requests.filter((other) => ts[other.tx] < ts[tx]).length;
    if (alone || (upgrade && rules.upgrade === "front" && rules.deadlock !== "wound-wait")) place = 0;
    requests.splice(place, 0, { tx, locks });
  }

  /** Nothing if the locks are granted, or else whom to wait for. */
  function acquire(tx, wanted) {
    const locks = wanted.filter((lock) => !held.some((other) => includes(other, lock)));
    if (locks.length === 0) return undefined;
    if (!requests.some((request) => request.tx === tx)) enqueue(tx, locks);
    if (blockers(tx).length > 0) return blockers(tx);
    requests = requests.filter((request) => request.tx !== tx);
    locks.forEach(take);
  }

  function needs(at) {
    const { tx } = schedule[at];
    if (rules.acquire === "on-use") return [lockFor(schedule[at])];
    const all = accessesOf(tx, (other) => other >= at);
    return all.filter((lock) => all.every((other) => !same(other, lock) || includes(lock, other)));
  }

  function releaseEarly(tx, at) {
    const later = accessesOf(tx, (other) => other > at);
    if (!later.every((need) => held.some((lock) => includes(lock, need)))) return;
    const modes = { end: [], "shared-early": ["S"], early: ["S", "X"] }[rules.release];
    held = held.filter(
      (lock) => lock.tx !== tx || !modes.includes(lock.mode) || later.some((n) => same(n, lock)),
    );
  }

  function attempt(at) {
    const op = schedule[at];
    if (isLockOperation(op)) {
      const lock = lockFor(op);
      const downgrade = op.mode === "S" && held.some((other) => same(other, lock) && other.mode === "X");
      if (op.kind === "unlock") held = held.filter((other) => !same(other, lock));
      else if (downgrade) take(lock);
      else return { wait: acquire(op.tx, [lock]) };
    }
    if (!reads(op) && !writes(op)) return {};
    if (!explicit) {
      const wait = acquire(op.tx, needs(at));
      if (wait) return { wait };
      releaseEarly(op.tx, at);
    }
    if (reads(op)) return { seen: touched(schedule, op).map(world.newest) };
    world.log.push(world.writeAt(at));
    return {};
  }

  return {
    attempt,
    blockers,
    countLocks: (tx) => held.filter((lock) => lock.tx === tx).length,
    end(tx) {
      held = held.filter((lock) => lock.tx !== tx);
      requests = requests.filter((request) => request.tx !== tx);
    },
    state() {
      const drawn = ({ tx, locks }) =>
        rules.waitsFor === "all"
          ? blockers(tx)
          : numerically(locks.flatMap((lock) => conflicting(lock, held)));
      return {
        held: held.map(({ tx, name, mode }) => `${name} ${tx} ${mode}`).sort(),
        waitsFor: requests
          .flatMap((request) => drawn(request).map((other) => `${request.tx}>${other}`))
          .sort(),
      };
    },
  };
}
