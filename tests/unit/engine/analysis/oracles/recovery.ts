import { accessesOf, commitOf, endOf, somePair, sourceOf } from "./basics.ts";

function foreignReads(schedule) {
  const accesses = accessesOf(schedule);
  return accesses
    .filter((access) => !access.write)
    .map((read) => ({ read, write: sourceOf(schedule, accesses, read) }))
    .filter(({ read, write }) => write && write.tx !== read.tx);
}

export function naiveRecovery(schedule) {
  const accesses = accessesOf(schedule);
  const reads = foreignReads(schedule);
  const commit = ({ tx }) => commitOf(schedule, tx);
  const whileActive = (test) => somePair(accesses, (a, b) => test(a, b) && endOf(schedule, a.tx) > b.at);
  return {
    recoverable: reads.every(({ read, write }) => commit(read) === Infinity || commit(write) < commit(read)),
    cascadeless: reads.every(({ read, write }) => commit(write) < read.at),
    strict: !whileActive((a) => a.write),
    rigorous: !whileActive((a, b) => a.write || b.write),
  };
}

export function naiveCascade(schedule, aborted) {
  const reads = foreignReads(schedule);
  const fallen = new Set([aborted]);
  for (let round = 0; round < reads.length; round++)
    for (const { read, write } of reads) if (fallen.has(write.tx)) fallen.add(read.tx);
  return [...fallen].slice(1).sort((a, b) => a - b);
}
