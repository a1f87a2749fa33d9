import type { Random } from "../../../../engine/random.ts";
import type { ItemAccess, Operation, TransactionId } from "../../../../engine/schedule/operation.ts";
import { shareOut } from "../../../generation.ts";

/** Reads and writes for each transaction, two at least where there are enough. None repeats an access or reads what it has written. */
export function randomPrograms(
  random: Random,
  ids: readonly TransactionId[],
  items: readonly string[],
  accesses: number,
): ItemAccess[][] {
  const lengths = shareOut(random, accesses, ids.length, 2, 2 * items.length);
  const possible = items.flatMap((item) => [
    { item, writes: false },
    { item, writes: true },
  ]);
  return ids.map((tx, turn) => {
    const chosen = random.shuffle(possible).slice(0, lengths[turn]);
    return chosen.map(({ item, writes }, index) => {
      const twin = chosen.findIndex((other, place) => other.item === item && place !== index);
      return { kind: (twin < 0 ? writes : twin < index) ? "write" : "read", tx, item };
    });
  });
}

/** Merges programs that start at different times, so that some overlap and some do not. */
export function stagger(random: Random, programs: readonly (readonly Operation[])[]): Operation[] {
  const timed = programs.flatMap((program) => {
    let time = random.integer(0, 40 * programs.length);
    return program.map((op) => ({ op, time: (time += random.integer(1, 60)) }));
  });
  return timed.sort((a, b) => a.time - b.time).map(({ op }) => op);
}
