import type { Random } from "../engine/random.ts";
import type { ItemAccess, Operation } from "../engine/schedule/operation.ts";
import { firstItems, firstTransactions } from "./generation.ts";

export interface ProgramSize {
  readonly transactions: number;
  readonly items: number;
  /** In all, and at most `transactions` times `items`. Each transaction gets at least `least`, or else two. */
  readonly accesses: number;
  readonly least?: number;
  /** The chance that an access is a write; a half unless given. */
  readonly writes?: number;
}

/** Each transaction's reads and writes. None repeats itself, or reads what it has written. */
export function randomPrograms(random: Random, size: ProgramSize): ItemAccess[][] {
  const { accesses, least = 2, writes = 0.5 } = size;
  const items = firstItems(size.items);
  const programs = firstTransactions(size.transactions).map((tx) => ({ tx, steps: [] as ItemAccess[] }));
  for (let made = 0; made < accesses;) {
    const { tx, steps } = programs.find(({ steps }) => steps.length < least) ?? random.pick(programs);
    const kind = random.chance(writes) ? "write" : "read";
    const item = random.pick(items);
    if (steps.some((step) => step.item === item && (step.kind === "write" || step.kind === kind))) continue;
    steps.push({ kind, tx, item });
    made++;
  }
  return programs.map(({ steps }) => steps);
}

export function withCommits(programs: readonly (readonly Operation[])[]): Operation[][] {
  return programs.map((program) => [
    ...program,
    ...program.slice(0, 1).map(({ tx }) => ({ kind: "commit" as const, tx })),
  ]);
}
