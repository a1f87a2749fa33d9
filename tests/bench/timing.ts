/** Processor time, which unlike the clock does not count what else the machine is doing. */
export function milliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const ROUND_MS = 200;

/** One round repeats `work` for long enough to pay its share of garbage collection. */
function round(work) {
  const start = milliseconds();
  let calls = 0;
  do {
    work();
    calls++;
  } while (milliseconds() - start < ROUND_MS);
  return (milliseconds() - start) / calls;
}

/** The median cost of each piece of work in milliseconds. They take turns, so that a slow spell hits all alike. */
export function costsOf(works, rounds = 7) {
  const samples = Array.from({ length: rounds }, () => works.map(round));
  return works.map((_, index) => samples.map((costs) => costs[index]).sort((a, b) => a - b)[rounds >> 1]);
}
