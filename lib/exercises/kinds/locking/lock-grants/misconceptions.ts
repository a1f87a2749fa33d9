import { edgeId } from "../../../../browser/edges.ts";
import { locking } from "../../../../engine/protocols/locking.ts";
import { misconceptionsFrom } from "../../../misconceptions.ts";
import type { Answer } from "../../../parts/part.ts";
import { isUpgrade, play, requestsIn, type Setting } from "../shared/play.ts";
import { playAsClaimed } from "../shared/steering.ts";
import { say } from "./messages.ts";
import { settingOf, type Problem } from "./problem.ts";
import { answerFrom } from "./solution.ts";

function grantingUpgrades(setting: Setting) {
  const claims = new Map<number, { fate: "granted" }>();
  // One at a time, because each upgrade that goes through changes who is waiting later.
  for (;;) {
    const played = playAsClaimed(setting, claims);
    const { requests } = played;
    const next = requests.find((request) => request.fate === "waits" && isUpgrade(request, requests));
    if (!next) return played;
    claims.set(next.position, { fate: "granted" });
  }
}

const WRONG_RULES = {
  "waiting-transaction-goes-on": (setting) => {
    const issued = new Map(requestsIn(setting.schedule).map(({ position }) => [position, {}]));
    return answerFrom(setting, playAsClaimed(setting, issued));
  },
  "shared-locks-conflict": (setting) =>
    answerFrom(setting, play(setting, locking({ compatible: () => false }))),
  "queue-ignored": (setting) =>
    answerFrom(setting, play({ ...setting, rules: { ...setting.rules, grant: "compatible" } })),
  "upgrade-never-waits": (setting) => answerFrom(setting, grantingUpgrades(setting)),
  "waits-for-backwards": (setting) => ({
    graph: play(setting).table.waitsFor.map(([from, to]) => edgeId(to, from)),
  }),
} satisfies Record<string, (setting: Setting) => Answer>;

export const misconceptions = misconceptionsFrom(
  WRONG_RULES,
  (key) => say(`lockGrants.${key}`),
  (wrongRule, problem: Problem, rules) => wrongRule(settingOf(problem, rules)),
);
