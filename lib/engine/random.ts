import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

/** A repeatable source of choices: the same seed gives the same sequence on every machine. */
export interface Random {
  /** Both ends included. */
  integer(min: number, max: number): number;
  chance(probability: number): boolean;
  pick<T>(options: readonly T[]): T;
  shuffle<T>(items: readonly T[]): T[];
}

const CHANCE_STEPS = 1_000_000;

/** Spreads the whole seed over 128 bits, so that a long secret seed stays unguessable and "7" and "8" are unrelated. */
function stateFrom(seed: string): number[] {
  return [0x243f6a88, 0x13198a2e, 0x452821e6, 0x299f31d0].map((start) => {
    let word = start;
    for (const character of `${seed}\0\0`) {
      word = Math.imul(word ^ character.charCodeAt(0), 0x85ebca6b);
      word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
      word ^= word >>> 16;
    }
    return word;
  });
}

export function createRandom(seed: string | number): Random {
  const generator = xoroshiro128plusFromState(stateFrom(String(seed)));
  const integer = (min: number, max: number) => uniformInt(generator, min, max);
  return {
    integer,
    chance: (probability) => integer(0, CHANCE_STEPS - 1) < probability * CHANCE_STEPS,
    pick(options) {
      const picked = options.length > 0 ? options[integer(0, options.length - 1)] : undefined;
      if (picked === undefined) throw new RangeError("Nothing to pick from");
      return picked;
    },
    shuffle<T>(items: readonly T[]) {
      // Each draw moves one of the rest to the front and keeps the others' order, which every seed's problem depends on.
      const order = [...items];
      for (let front = 0; front < order.length; front++) {
        let place = integer(front, order.length - 1);
        const drawn = order[place] as T;
        for (; place > front; place--) order[place] = order[place - 1] as T;
        order[front] = drawn;
      }
      return order;
    },
  };
}
