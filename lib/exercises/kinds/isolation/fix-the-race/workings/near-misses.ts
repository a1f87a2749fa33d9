import { turnsIn } from "./answers.ts";
import type { Mend, Race } from "./race.ts";

/** Whether swapping two neighbours gives an order that breaks the invariant. Running the programs in turn is no attempt at one. */
export function isNearlyBreaking(race: Race, ids: readonly string[]): boolean {
  const own = turnsIn(race, { break: ids });
  if (race.serialOrders.some((serial) => String(serial) === String(own))) return false;
  return ids.slice(1).some((next, at) => {
    const turns = turnsIn(race, { break: ids.toSpliced(at, 2, next, ...ids.slice(at, at + 1)) });
    return typeof turns === "object" && race.failsIn(turns);
  });
}

/** Whether another choice at one step gives a cheapest mend, of which this one already has some change. */
export function isNearlyCheapest(race: Race, mend: Mend, cheapest: Mend): boolean {
  const least = race.costOf(cheapest);
  return race.steps.some((step) => {
    const kept = race.costOf(mend) - race.wayAt(step, mend).cost;
    const ways = kept > 0 ? step.ways.filter(({ cost }) => kept + cost === least) : [];
    return ways.some(({ id }) => race.isMendedBy({ ...mend, [step.id]: id }));
  });
}
