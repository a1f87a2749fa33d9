import { nestingSwitches } from "../messages/nesting.ts";
import { switchGroup } from "../switch-set.ts";

/** Nested transactions. */
export const NESTING_GROUP = switchGroup({
  values: {
    nestedReads: ["shared", "ancestors"],
    nesting: ["closed", "open"],
    abortedLocks: ["released", "inherited"],
  },
  words: nestingSwitches,
  presets: { "gama-moreno": { abortedLocks: "inherited" } },
});
