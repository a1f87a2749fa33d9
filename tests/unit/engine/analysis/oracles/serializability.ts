import { accessesOf, graphMembers, permutations } from "./basics.ts";

/** Compares all pairs of operations. */
export function naiveEdges(schedule, rules) {
  const members = new Set(graphMembers(schedule, rules));
  const accesses = accessesOf(schedule).filter(({ tx }) => members.has(tx));
  const edges = new Set();
  for (let i = 0; i < accesses.length; i++) {
    for (let j = i + 1; j < accesses.length; j++) {
      const a = accesses[i];
      const b = accesses[j];
      if (a.item === b.item && a.tx !== b.tx && (a.write || b.write)) edges.add(`${a.tx} ${b.tx}`);
    }
  }
  return [...edges].map((edge) => edge.split(" ").map(Number)).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

export const ordersFollowing = (members, edges) =>
  [...permutations(members)].filter((order) =>
    edges.every(([from, to]) => order.indexOf(from) < order.indexOf(to)),
  );

/** Plays the accesses, and notes the write that each read sees and each item's last. */
function play(accesses) {
  const seen = new Map();
  const last = new Map();
  for (const access of accesses) {
    if (access.write) last.set(access.item, access);
    else seen.set(access, last.get(access.item));
  }
  return { seen, last };
}

/** Gives a test of whether a serial order is view equivalent to the schedule. */
export function viewTest(schedule, rules) {
  const members = graphMembers(schedule, rules);
  const accesses = accessesOf(schedule).filter(({ tx }) => members.includes(tx));
  const programs = new Map(members.map((tx) => [tx, accesses.filter((access) => access.tx === tx)]));
  const real = play(accesses);
  const agree = (one, other) => [...one].every(([key, write]) => other.get(key) === write);
  return (order) => {
    const serial = play(order.flatMap((tx) => programs.get(tx)));
    return order.length === members.length && agree(real.seen, serial.seen) && agree(real.last, serial.last);
  };
}

/** Tries all orders. */
export function naiveViewSerializable(schedule, rules) {
  const fits = viewTest(schedule, rules);
  for (const order of permutations(graphMembers(schedule, rules))) if (fits(order)) return true;
  return false;
}
