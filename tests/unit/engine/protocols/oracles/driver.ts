import { createWorld, namesIn, numerically, reads, report, unique, writes } from "./world.ts";

/** Those from whom a chain of waits leads back to themselves. */
export function onCycles(waiters, blockersOf) {
  return waiters.filter((tx) => {
    const reached = new Set(blockersOf(tx));
    for (const other of reached)
      if (waiters.includes(other)) blockersOf(other).forEach((b) => reached.add(b));
    return reached.has(tx);
  });
}

/**
 * Runs a schedule by the letter of the manual. A protocol answers `attempt(position)` with `{ wait }`, `{ reject }` or
 * what the operation did.
 */
export function naiveRun(schedule, makeProtocol, { rules, timestamps = {}, timeout }) {
  const world = createWorld(schedule, rules, timestamps);
  const { status, ts } = world;
  const protocol = makeProtocol(world);
  const policy = protocol.blockers || rules.deadlock === "none" ? rules.deadlock : "detect";
  const results = schedule.map(() => ({ outcome: "waiting", waited: false }));
  const executed = [];
  const victims = [];
  const spoiled = [];
  let queue = [];
  let waiting = [];
  let accesses = [];
  let clock = 0;
  let deadlocked = false;

  const owner = (at) => schedule[at].tx;
  const waiterOf = (tx) => waiting.find((waiter) => waiter.tx === tx);
  const blockersOf = (tx) => protocol.blockers?.(tx) ?? waiterOf(tx).on;
  const stuck = () =>
    onCycles(
      waiting.map(({ tx }) => tx),
      blockersOf,
    );

  function finish(at, result) {
    Object.assign(results[at], result);
    queue = queue.filter((other) => other !== at);
    waiting = waiting.filter((waiter) => waiter.at !== at);
  }

  function release(tx) {
    for (const waiter of waiting) waiter.on = waiter.on.filter((other) => other !== tx);
  }

  /** Gives those who must fall because they read what is taken back. */
  function takeBack(tx, from) {
    const gone = (entry) => entry.tx === tx && entry.at >= from;
    accesses = accesses.filter((access) => !gone(access));
    const lost = world.log.filter(gone);
    world.log = world.log.filter((write) => !gone(write));
    const readers = accesses.filter(({ seen }) => seen.some((write) => lost.includes(write)));
    spoiled.push(...readers);
    return rules.cascade ? readers.map((access) => access.tx) : [];
  }

  function abort(first, asked = false) {
    const falling = [...first];
    for (const tx of falling) {
      if (status[tx] !== "active") continue;
      status[tx] = "aborted";
      if (!(asked && tx === first[0]) && !victims.includes(tx)) victims.push(tx);
      if (waiterOf(tx)) finish(waiterOf(tx).at, { outcome: "rejected" });
      for (const at of queue.filter((other) => owner(other) === tx)) finish(at, { outcome: "skipped" });
      falling.push(...takeBack(tx, 0));
      protocol.end?.(tx);
      release(tx);
    }
  }

  function rollBack(at) {
    const { tx, name } = schedule[at];
    const target = schedule.findLastIndex(
      (op, other) => other < at && op.kind === "savepoint" && op.tx === tx && op.name === name,
    );
    for (const access of accesses.filter((each) => each.tx === tx && each.at > target)) {
      results[access.at] = { outcome: "undone", waited: results[access.at].waited };
    }
    finish(at, { outcome: "done" });
    protocol.undo?.(tx, target);
    abort(takeBack(tx, target));
  }

  /** Wait-die or wound-wait, for one waiter. True if somebody was aborted. */
  function prevent({ tx }) {
    const others = blockersOf(tx);
    const dying = policy === "wait-die" && others.some((other) => ts[other] < ts[tx]) ? [tx] : [];
    const wounded = policy === "wound-wait" ? others.filter((other) => ts[other] > ts[tx]) : [];
    for (const victim of [...dying, ...wounded]) abort([victim]);
    return dying.length + wounded.length > 0;
  }

  function attempt(at) {
    const op = schedule[at];
    const { tx } = op;
    if (op.kind === "rollback") return rollBack(at);
    const { wait, reject, ignored, seen = [], kills = [] } = op.kind === "abort" ? {} : protocol.attempt(at);
    if (wait) {
      if (!waiterOf(tx)) waiting.push({ tx, at, since: clock });
      waiterOf(tx).on = wait;
      if (prevent(waiterOf(tx)) && status[tx] === "active") attempt(at);
      return;
    }
    if (reject) {
      finish(at, { outcome: "rejected" });
      return abort([tx]);
    }
    finish(at, { outcome: ignored ? "ignored" : "done", ...(reads(op) && report(op, seen)) });
    if (!ignored) executed.push(at);
    if (reads(op) || writes(op)) accesses.push({ tx, at, seen });
    if (op.kind === "abort") abort([tx], true);
    if (op.kind !== "commit") return;
    status[tx] = "committed";
    protocol.end?.(tx);
    release(tx);
    abort(kills);
  }

  function chooseVictim(members, requester) {
    if (rules.victim === "requester") return requester;
    const cost = {
      youngest: () => 0,
      "fewest-locks": (tx) => protocol.countLocks?.(tx) ?? 0,
      "least-work": (tx) => accesses.filter((access) => access.tx === tx).length,
    }[rules.victim];
    return members.find((tx) =>
      members.every((other) => cost(tx) < cost(other) || (cost(tx) === cost(other) && ts[tx] >= ts[other])),
    );
  }

  function settle(requester) {
    for (;;) {
      const oldestFirst = policy === "wound-wait" && rules.grant === "compatible";
      const inOrder = oldestFirst ? waiting.toSorted((a, b) => ts[a.tx] - ts[b.tx]) : waiting;
      if (inOrder.some(prevent)) continue;
      const members = stuck();
      deadlocked ||= members.length > 0;
      if (members.length > 0 && policy === "detect") {
        abort([chooseVictim(members, requester)]);
        continue;
      }
      const next = inOrder.find(({ tx }) => blockersOf(tx).length === 0);
      if (!next) return;
      attempt(next.at);
      requester = next.tx;
    }
  }

  function drain() {
    for (;;) {
      const [at] = numerically(queue.filter((other) => !waiterOf(owner(other))));
      if (at === undefined) return;
      attempt(at);
      settle(owner(at));
      if (waiterOf(owner(at))?.at === at) results[at].waited = true;
    }
  }

  function timeOutWhile(due) {
    while (policy === "timeout" && waiting.length > 0 && due()) {
      abort([waiting[0].tx]);
      settle();
      drain();
    }
  }

  function send(positions) {
    for (const at of positions) {
      clock++;
      if (!status[owner(at)]) protocol.begin?.(owner(at));
      status[owner(at)] ??= "active";
      results[at] = { outcome: status[owner(at)] === "aborted" ? "skipped" : "waiting", waited: false };
      if (results[at].outcome === "waiting") queue.push(at);
      drain();
      timeOutWhile(() => clock - waiting[0].since >= timeout);
    }
    timeOutWhile(() => stuck().length > 0);
  }

  send(schedule.keys());
  for (const tx of rules.restart ? victims : []) {
    Reflect.deleteProperty(status, tx);
    if (!protocol.blockers) ts[tx] = Math.max(...Object.values(ts)) + 1;
    send([...schedule.keys()].filter((at) => owner(at) === tx));
  }

  const ended = (how) => numerically(world.transactions.filter((tx) => status[tx] === how));
  const unrecoverable = spoiled.filter((read) => accesses.includes(read) && world.isCommitted(read));
  return {
    operations: results,
    executed: executed.filter((at) => schedule[at].kind !== "rollback"),
    committed: ended("committed"),
    aborted: ended("aborted"),
    deadlocked,
    unrecoverable: numerically(unique(unrecoverable.map(({ tx }) => tx))),
    waiting: waiting.map(({ tx }) => [tx, numerically(blockersOf(tx))]),
    items: namesIn(schedule).map((item) => ({
      writer: world.lastCommitted(item),
      ...protocol.stamps?.(item),
    })),
    state: protocol.state?.(),
  };
}
