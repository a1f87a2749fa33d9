import { aborts, accessesOf, endOf, graphMembers, somePair, sourceOf } from "./basics.ts";
import { naiveEdges, ordersFollowing } from "./serializability.ts";

export function naiveAnomalies(schedule, rules) {
  const all = accessesOf(schedule);
  const reads = all.filter((a) => !a.write);
  const writes = all.filter((a) => a.write);
  const source = (read) => sourceOf(schedule, all, read);
  const active = ({ tx }, { at }) => endOf(schedule, tx) > at;
  const survive = (...some) => some.every(({ tx }) => !aborts(schedule, tx));
  const same = (a, b) => a.tx === b.tx && a.item === b.item;

  const changes = writes.filter(({ kind }) => kind !== "write");
  const presence = (read) => sourceOf(schedule, changes, read);
  const finds = (read) =>
    presence(read)
      ? presence(read).kind === "insert"
      : all.find((a) => a.item === read.item && a.kind !== "range").kind !== "insert";
  const ranges = reads.filter(({ kind }) => kind === "range");
  const values = reads.filter((read) => read.kind === "read" || finds(read));
  /** Two reads in a row differ, and the newer of the writes they see is another transaction's. */
  const rereads = (among, seen, differ) =>
    among.some((second) => {
      const first = among.findLast((read) => same(read, second) && read.at < second.at);
      const cause = first && [seen(first), seen(second)].filter(Boolean).sort((a, b) => b.at - a.at)[0];
      return cause && cause.tx !== second.tx && differ(first, second);
    });
  const broadly = (test) =>
    rules.anomalyReading === "broad" &&
    somePair(all, (a, b) => !a.write && b.write && active(a, b) && test(a, b));

  const dirty = reads.filter(
    (read) => source(read) && source(read).tx !== read.tx && active(source(read), read),
  );
  const stale = reads.flatMap((read) =>
    writes
      .filter((w) => w.item === read.item && w.tx !== read.tx && w.at > read.at && survive(read, w))
      .map((write) => ({ read, write })),
  );
  const members = graphMembers(schedule, rules);
  const cyclic = (edges) => ordersFollowing(members, edges).length === 0;
  const edges = naiveEdges(schedule, rules);
  const flow = [
    ...reads.filter(source).map((read) => [source(read).tx, read.tx]),
    ...writes.flatMap((a) => writes.filter((b) => a.item === b.item && a.at < b.at).map((b) => [a.tx, b.tx])),
  ].filter(([from, to]) => from !== to && members.includes(from) && members.includes(to));
  const isWriter = (tx) => writes.some((write) => write.tx === tx);

  const present = {
    "aborted-read": dirty.some((read) => !survive(source(read))),
    "circular-information-flow": cyclic(flow),
    "dirty-read": dirty.length > 0,
    "dirty-write": somePair(writes, active),
    "intermediate-read": dirty.some((read) => writes.some((w) => same(w, source(read)) && w.at > read.at)),
    "lost-update": stale.some(
      ({ read, write }) =>
        values.includes(read) &&
        writes.some(
          (own) =>
            same(own, read) &&
            own.at > write.at &&
            !reads.some((again) => same(again, read) && again.at > read.at && again.at < own.at),
        ),
    ),
    "non-repeatable-read":
      rereads(values, source, (a, b) => source(a) !== source(b)) ||
      broadly((read, write) => read.kind === "read" || (finds(read) && write.kind === "write")),
    phantom:
      rereads(ranges, presence, (a, b) => finds(a) !== finds(b)) ||
      broadly((read, write) => read.kind === "range" && write.kind !== "write"),
    "read-only-anomaly":
      cyclic(edges) &&
      !cyclic(edges.filter((edge) => edge.every(isWriter))) &&
      !edges.some(([a, b]) => edges.some(([c, d]) => a === d && b === c)),
    "read-skew": stale.some(({ read, write }) =>
      reads.some(
        (other) => other.tx === read.tx && other.item !== read.item && source(other)?.tx === write.tx,
      ),
    ),
    "write-skew": stale.some(
      (one) =>
        stale.some((other) => other.read.tx === one.write.tx && other.write.tx === one.read.tx) &&
        !writes.some(
          (a) => a.tx === one.read.tx && writes.some((b) => b.tx === one.write.tx && b.item === a.item),
        ),
    ),
  };
  return Object.keys(present).filter((name) => present[name]);
}
