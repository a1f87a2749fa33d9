import { isolationSwitches } from "../messages/isolation.ts";
import { switchGroup, type RulesOf } from "../switch-set.ts";

/** Isolation levels and phantoms. */
export const ISOLATION_GROUP = switchGroup({
  values: {
    innodbSnapshotIsolation: [false, true],
    lostUpdateUpTo: ["read-committed", "repeatable-read", "none"],
    phantomGuard: ["range", "index-leaf", "relation", "none"],
  },
  words: isolationSwitches,
  presets: {
    elmasri: { lostUpdateUpTo: "repeatable-read" },
    "gama-moreno": { lostUpdateUpTo: "none" },
  },
});

export type IsolationRules = RulesOf<typeof ISOLATION_GROUP>;
