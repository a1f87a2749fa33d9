import { runSchedule } from "@/lib/engine/protocols/driver.ts";
import { resolveRules, SWITCHES } from "@/lib/engine/rules/rules.ts";
import { parseSchedule } from "@/lib/engine/schedule/parse.ts";
import { Hierarchy } from "@/lib/engine/trees/hierarchy.ts";

export const RUNS = Number(process.env.TREE_RUNS ?? 150);

export const hierarchyOf = (parents) => new Hierarchy(Object.entries(parents));

export const runText = (text, protocol, rules = {}) =>
  runSchedule(parseSchedule(text), protocol, { rules: resolveRules("standard", rules) });

export const brokenRule = (run) =>
  run.steps.find(({ event }) => event === "rejected")?.reason.moves.at(-1).rule;

/** `X(a) S(b)`: what a transaction holds in a state. */
export const heldIn = ({ locks }, tx) =>
  locks
    .flatMap(({ resource, holders }) =>
      holders.filter((each) => each.tx === tx).map(({ mode }) => `${mode}(${resource})`),
    )
    .join(" ");

export function randomParents(random, size) {
  return Object.fromEntries(
    Array.from({ length: size - 1 }, (_, index) => [`n${index + 1}`, `n${random.integer(0, index)}`]),
  );
}

export function mergeAtRandom(random, programs) {
  const queues = programs.map((program) => [...program]);
  return random
    .shuffle(queues.flatMap((queue) => queue.map(() => queue)))
    .map((queue) => queue.shift())
    .join(" ");
}

export const randomRules = (random, names) =>
  Object.fromEntries(names.map((name) => [name, random.pick(SWITCHES[name])]));

/** Whether the accesses, in the order in which they ran, can be sorted so that no conflict is reversed. */
export function ranSerializably(run, overlap = (one, other) => one === other) {
  const ran = run.steps
    .filter(
      ({ event, op, tx }) =>
        event === "done" && ["read", "write"].includes(op.kind) && run.committed.includes(tx),
    )
    .map(({ op }) => op);
  let edges = ran.flatMap((first, index) =>
    ran
      .slice(index + 1)
      .filter((second) => second.tx !== first.tx && overlap(first.item, second.item))
      .filter((second) => first.kind === "write" || second.kind === "write")
      .map((second) => [first.tx, second.tx]),
  );
  for (let before = Infinity; edges.length < before;) {
    before = edges.length;
    edges = edges.filter(([from], _, all) => all.some(([, to]) => to === from));
  }
  return edges.length === 0;
}
