import { timestampSwitches } from "../messages/timestamps.ts";
import { switchGroup, type RulesOf } from "../switch-set.ts";

/** Timestamp ordering, versions and validation. */
export const TIMESTAMP_GROUP = switchGroup({
  values: {
    thomas: [false, true],
    uncommitted: ["allow", "commit-bit", "strict", "buffered"],
    lateVersion: ["insert", "reject"],
    validation: ["overlap", "serial", "forward", "die", "kill"],
  },
  words: timestampSwitches,
  presets: {
    silberschatz: { validation: "serial" },
    "garcia-molina": { thomas: true, uncommitted: "commit-bit" },
    ramakrishnan: { thomas: true },
    "gama-moreno": { thomas: true },
  },
});

export type TimestampRules = RulesOf<typeof TIMESTAMP_GROUP>;
