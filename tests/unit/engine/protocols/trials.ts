import { runSchedule } from "@/lib/engine/protocols/driver.ts";
import { locking } from "@/lib/engine/protocols/locking.ts";
import { multiversion } from "@/lib/engine/protocols/multiversion.ts";
import { timestamp } from "@/lib/engine/protocols/timestamp.ts";
import { validation } from "@/lib/engine/protocols/validation.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { DEFAULT_RULES, SWITCHES } from "@/lib/engine/rules/rules.ts";
import { formatSchedule } from "@/lib/engine/schedule/format.ts";

const FACTORIES = { locking, timestamp, multiversion, validation };
const RUNS = Number(process.env.PROOF_RUNS ?? 1);

export const run = (protocol, { schedule, ...options }) =>
  runSchedule(schedule, FACTORIES[protocol](), { snapshots: false, ...options });

/** The rules for every combination of these switches' values. */
export const everyMixOf = (...names) =>
  names.reduce(
    (mixes, name) => mixes.flatMap((mix) => SWITCHES[name].map((value) => ({ ...mix, [name]: value }))),
    [DEFAULT_RULES],
  );

const MIXES = [
  "read write",
  "read read write",
  "read write write",
  "read read write write range insert delete",
];

function programOf(random, tx, { items, kinds, validates, ends }) {
  const step = () => {
    const kind = random.pick(kinds);
    const item = random.pick(items);
    const other = random.pick(items);
    if (kind === "range")
      return { kind, tx, from: item < other ? item : other, to: item < other ? other : item };
    return "SUX".includes(kind) ? { kind: "lock", tx, item, mode: kind } : { kind, tx, item };
  };
  const program = Array.from({ length: random.integer(1, 4) }, step);
  if (random.chance(0.1)) {
    const from = random.integer(0, program.length - 1);
    program.splice(random.integer(from + 1, program.length), 0, { kind: "rollback", tx, name: "s" });
    program.splice(from, 0, { kind: "savepoint", tx, name: "s" });
  }
  if (random.chance(0.2)) program.unshift({ kind: "begin", tx });
  if (validates && random.chance(0.6)) {
    program.push({ kind: "validate", tx });
    if (random.chance(0.3)) program.push({ kind: "write", tx, item: random.pick(items) });
  }
  if (ends || random.chance(0.8)) program.push({ kind: random.chance(0.15) ? "abort" : "commit", tx });
  return program;
}

/**
 * Seeded schedules of two to six transactions, each with every switch drawn at random but for the `fixed` ones.
 * With `ends`, every transaction commits or aborts.
 */
export function* randomTrials(protocol, count, { fixed = {}, ends = false, kinds } = {}) {
  const random = createRandom(`${protocol} ${JSON.stringify(fixed)} ${kinds}`);
  for (let made = 0; made < count * RUNS; made++) {
    const shape = {
      items: ["x", "y", "z", "w"].slice(0, random.integer(1, 4)),
      kinds: (kinds ?? random.pick(MIXES)).split(" "),
      validates: protocol === "validation",
      ends,
    };
    const transactions = [1, 2, 3, 4, 5, 6].slice(0, random.integer(2, 6));
    const programs = transactions.map((tx) => programOf(random, tx, shape));
    const turns = random.shuffle(programs.flatMap((program) => program.map(() => program)));
    const drawn = Object.entries(SWITCHES).map(([name, values]) => [name, random.pick(values)]);
    const stamps = random.shuffle(transactions).map((tx, index) => [tx, 10 * (index + 1)]);
    yield {
      schedule: turns.map((program) => program.shift()),
      rules: { ...Object.fromEntries(drawn), ...fixed },
      timestamps: random.chance(0.2) ? Object.fromEntries(stamps) : {},
      timeout: random.integer(1, 6),
    };
  }
}

/** Checks a claim on every trial, and names the shortest one that fails. */
export function forAll(trials, claim) {
  let tried = 0;
  let failed = 0;
  let shortest = undefined;
  for (const trial of trials) {
    tried++;
    try {
      claim(trial);
    } catch (cause) {
      failed++;
      if (!(shortest?.schedule.length <= trial.schedule.length)) shortest = { ...trial, cause };
    }
  }
  if (tried === 0) throw new Error("Nothing was tried");
  if (!shortest) return;
  const { schedule, rules, cause, ...rest } = shortest;
  const changes = Object.entries(rules).filter(([name, value]) => value !== DEFAULT_RULES[name]);
  const setting = JSON.stringify({ ...Object.fromEntries(changes), ...rest });
  throw new Error(
    `${failed} of ${tried} fail, as ${formatSchedule(schedule)} under ${setting}: ${cause.message}`,
  );
}
