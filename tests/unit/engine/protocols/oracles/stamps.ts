import { namesIn, reads, touched, unique, writes } from "./world.ts";

const greatest = (entries) => Math.max(0, ...entries.map(({ ts }) => ts));

function logByStamp(world, at) {
  world.log = [...world.log, world.writeAt(at)].sort((a, b) => a.ts - b.ts);
}

/** Timestamp ordering that keeps no stamps: it works them out from all that has happened. */
export function naiveTimestamp(world) {
  const { schedule, rules } = world;
  const everRead = [];
  const everWritten = [];
  const on = (item, entries) => entries.filter((entry) => entry.item === item);
  const readTs = (item) => greatest(on(item, everRead));
  const writeTs = (item) => greatest(on(item, rules.uncommitted === "allow" ? everWritten : world.log));

  function attempt(at) {
    const op = schedule[at];
    const ts = world.ts[op.tx];
    const names = touched(schedule, op);
    const dirty = names.map(world.newest).find((write) => write.tx !== op.tx && !world.isCommitted(write));
    if (reads(op)) {
      if (names.some((item) => ts < writeTs(item))) return { reject: true };
      if (dirty && rules.uncommitted !== "allow") return { wait: [dirty.tx] };
      everRead.push(...names.map((item) => ({ item, ts })));
      return { seen: names.map(world.newest) };
    }
    if (!writes(op)) return {};
    const { item } = op;
    const ignored = ts < writeTs(item);
    if (ts < readTs(item) || (ignored && !(rules.thomas && op.kind === "write"))) return { reject: true };
    if (dirty && rules.uncommitted === (ignored ? "commit-bit" : "strict")) return { wait: [dirty.tx] };
    if (!ignored || rules.uncommitted !== "allow") logByStamp(world, at);
    everWritten.push({ item, ts });
    if (op.kind === "insert") everRead.push({ item, ts });
    return { ignored };
  }

  return { attempt, stamps: (item) => ({ readTs: readTs(item), writeTs: writeTs(item) }) };
}

/** Multiversion ordering. A version is all the writes of an item that have one timestamp. */
export function naiveMultiversion(world) {
  const { schedule, rules } = world;
  const sightings = [];
  const visible = (item, ts) => world.versions(item).findLast((write) => write.ts <= ts);
  const firstOf = ({ item, ts }) => world.versions(item).find((write) => write.ts === ts);
  const readTs = (write) => greatest([write, ...sightings.filter(({ of }) => of === firstOf(write))]);

  function attempt(at) {
    const op = schedule[at];
    const ts = world.ts[op.tx];
    const seen = touched(schedule, op).map((item) => visible(item, ts));
    if (reads(op)) {
      const dirty = seen.find((write) => write.tx !== op.tx && !world.isCommitted(write));
      if (dirty && rules.uncommitted === "strict") return { wait: [dirty.tx] };
      sightings.push(...seen.map((write) => ({ of: firstOf(write), ts })));
      return { seen };
    }
    if (!writes(op)) return {};
    const late = world.newest(op.item).ts > ts;
    if (ts < readTs(seen[0]) || (late && rules.lateVersion === "reject")) return { reject: true };
    logByStamp(world, at);
    return {};
  }

  function versionsOf(item) {
    const unfinished = world.transactions.filter((tx) => world.status[tx] === "active");
    const hides = (newer) => world.isCommitted(newer) && unfinished.every((tx) => newer.ts <= world.ts[tx]);
    return unique(world.versions(item).map(({ ts }) => visible(item, ts))).map((write) => ({
      writer: write.tx,
      present: write.present,
      writeTs: write.ts,
      readTs: readTs(write),
      committed: world.isCommitted(write),
      collectable: world.versions(item).some((newer) => newer.ts > write.ts && hides(newer)),
    }));
  }

  return {
    attempt,
    stamps: (item) => ({ readTs: readTs(world.newest(item)), writeTs: world.newest(item).ts }),
    state: () => namesIn(schedule).map(versionsOf),
  };
}
