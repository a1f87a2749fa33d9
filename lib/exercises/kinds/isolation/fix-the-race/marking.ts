import type { Rules } from "../../../../engine/rules/rules.ts";
import { listIn } from "../../../answer.ts";
import type { Answer, Credit, Credits } from "../../../parts/part.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { FOR_WORKING } from "./sheet.ts";
import { mendIn, turnsIn } from "./workings/answers.ts";
import { isNearlyBreaking, isNearlyCheapest } from "./workings/near-misses.ts";
import { raceOf, type Mend, type Race, type Turns } from "./workings/race.ts";

/** What an answer that is one slip from right earns. No mend that fails earns more than one that works. */
const FOR_NEAR_MISS = FOR_WORKING;

/** The least that a mend earns if it works, and is one step from a cheapest. */
const FOR_ONE_DEAR_STEP = 0.85;

function creditForOrder(race: Race, turns: Turns | "misordered", ids: readonly string[]): Credit {
  if (turns !== "misordered" && race.failsIn(turns)) return { score: 1 };
  const fault = say(turns === "misordered" ? "fixTheRace.misordered" : "fixTheRace.survives");
  return isNearlyBreaking(race, ids)
    ? { score: FOR_NEAR_MISS, notes: [fault, say("fixTheRace.nearOrder")] }
    : { score: 0, notes: [fault] };
}

function creditForMend(race: Race, mend: Mend, cheapest: Mend): Credit {
  const { kind } = race.judge(mend);
  const cost = race.costOf(mend);
  const least = race.costOf(cheapest);
  if (kind !== "holds") {
    const fault = say(`fixTheRace.mend-${kind}`);
    return isNearlyCheapest(race, mend, cheapest)
      ? { score: FOR_NEAR_MISS, notes: [fault, say("fixTheRace.nearMend")] }
      : { score: 0, notes: [fault] };
  }
  if (cost <= least) return { score: 1 };
  const byCost = FOR_WORKING + ((1 - FOR_WORKING) * least) / cost;
  return {
    score: byCost < FOR_ONE_DEAR_STEP && isNearlyCheapest(race, mend, cheapest) ? FOR_ONE_DEAR_STEP : byCost,
    notes: [say("fixTheRace.dear", { cost, least })],
  };
}

export function mark(problem: Problem, rules: Rules, given: Answer): Credits {
  const race = raceOf(problem, rules);
  const turns = turnsIn(race, given);
  const mend = mendIn(given);
  return {
    break: turns && creditForOrder(race, turns, listIn(given, "break") ?? []),
    mend: mend && creditForMend(race, mend, problem.mend),
  };
}
