import { accessesOf, endOf } from "./basics.ts";

const NONE = 0;
const SHARED = 1;
const EXCLUSIVE = 2;
const modeFor = (access) => (access.write ? EXCLUSIVE : SHARED);

/** Tries every lock, unlock, upgrade and downgrade at every point of the schedule. */
export function naiveLockable(schedule, rules) {
  const accesses = accessesOf(schedule);
  const slots = accesses.filter(
    (a, i) => accesses.findIndex((b) => a.tx === b.tx && a.item === b.item) === i,
  );
  const slotOf = accesses.map((a) => slots.findIndex((b) => a.tx === b.tx && a.item === b.item));
  const seen = new Set();

  function search(at, held, shrinking) {
    const lacking = accesses.filter((access, i) => access.at >= at && held[slotOf[i]] < modeFor(access));
    if (lacking.length === 0) return true;
    const key = `${at} ${held.join("")} ${shrinking}`;
    if (seen.has(key) || lacking.some(({ tx }) => shrinking & (1 << tx))) return false;
    seen.add(key);
    const needed = lacking.filter((access) => access.at === at);
    if (needed.length === 0 && search(at + 1, held, shrinking)) return true;

    return slots.some(({ tx, item }, slot) =>
      [NONE, SHARED, EXCLUSIVE].some((mode) => {
        if (mode === held[slot]) return false;
        const next = held.with(slot, mode);
        if (mode > held[slot]) {
          const blocked = slots.some(
            (other, i) =>
              other.item === item &&
              other.tx !== tx &&
              held[i] !== NONE &&
              Math.max(held[i], mode) === EXCLUSIVE,
          );
          const timely = needed.some((a) => a.tx === tx && a.item === item && modeFor(a) === mode);
          if (
            endOf(schedule, tx) < at ||
            blocked ||
            shrinking & (1 << tx) ||
            (rules.lockPlacement !== "any" && !timely)
          )
            return false;
          return search(at, next, shrinking);
        }
        if (endOf(schedule, tx) < at) return mode === NONE && search(at, next, shrinking);
        if (rules.keeps === "all" || (rules.keeps === "exclusive" && held[slot] === EXCLUSIVE)) return false;
        if (mode === SHARED && rules.downgrade === "never") return false;
        const written = accesses.some((a) => a.write && a.tx === tx && a.item === item && a.at < at);
        const free = mode === SHARED && rules.downgrade === "unmodified" && !written;
        return search(at, next, free ? shrinking : shrinking | (1 << tx));
      }),
    );
  }
  return search(0, Array(slots.length).fill(NONE), 0);
}

/** For schedules with shared and exclusive locks. It works out afresh, at each step, what each transaction holds. */
export function naiveWrittenLocks(schedule, rules) {
  const steps = schedule.map((op, at) => ({ ...op, at }));
  function heldAt(at, tx, item) {
    if (endOf(schedule, tx) < at) return undefined;
    const isChange = (op) => op.kind === "lock" || op.kind === "unlock";
    return steps.findLast((op) => op.at < at && op.tx === tx && op.item === item && isChange(op))?.mode;
  }
  const before = (op) => heldAt(op.at, op.tx, op.item);
  const accesses = accessesOf(schedule);
  const requests = steps.filter((op) => op.kind === "lock" && before(op) !== op.mode);
  const locks = requests.filter((op) => before(op) !== "X");
  const downgrades = requests.filter((op) => before(op) === "X");
  const wrote = (op) => accesses.some((a) => a.write && a.tx === op.tx && a.item === op.item && a.at < op.at);
  const releases = [
    ...steps.filter((op) => op.kind === "unlock" && before(op)),
    ...downgrades.filter((op) => rules.downgrade !== "unmodified" || wrote(op)),
  ];
  const lockFollows = (earlier) =>
    locks.some((lock) => earlier.some((op) => op.tx === lock.tx && op.at < lock.at));
  const twoPhase = !lockFollows(releases) && (rules.downgrade !== "never" || downgrades.length === 0);
  const clashes = (lock, { tx }) => {
    const theirs = tx === lock.tx ? undefined : heldAt(lock.at, tx, lock.item);
    return theirs === "X" || (theirs === "S" && lock.mode === "X");
  };
  return {
    wellFormed: accesses.every((a) => before(a) === "X" || (before(a) === "S" && !a.write)),
    legal: !locks.some((lock) => steps.some((other) => clashes(lock, other))),
    twoPhase,
    strict: twoPhase && !releases.some((op) => before(op) === "X" || rules.strictHolds === "all"),
    rigorous: releases.length === 0,
    conservative: !lockFollows(accesses),
  };
}
