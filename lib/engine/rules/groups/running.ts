import { runningSwitches } from "../messages/running.ts";
import { switchGroup, type RulesOf } from "../switch-set.ts";

/** Running a schedule, whatever the protocol. */
export const RUNNING_GROUP = switchGroup({
  values: {
    timestampOrder: ["start", "number"],
    cascade: [true, false],
    restart: [false, true],
    deadlock: ["detect", "none", "wait-die", "wound-wait", "timeout"],
    victim: ["youngest", "requester", "fewest-locks", "least-work"],
  },
  words: runningSwitches,
  presets: {},
});

export type RunningRules = RulesOf<typeof RUNNING_GROUP>;
