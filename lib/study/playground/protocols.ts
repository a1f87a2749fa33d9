import type { TypedField } from "../../api/typed-fields.ts";
import type { ProtocolName } from "../../engine/protocols/names.ts";
import type { SwitchName } from "../../engine/rules/rules.ts";

export type PlaygroundField = Exclude<TypedField, "protocol" | "items">;

export const ANALYSIS_SWITCHES: readonly SwitchName[] = [
  "abortedInGraph",
  "lockPlacement",
  "downgrade",
  "strictHolds",
  "anomalyReading",
];

const QUEUEING: readonly SwitchName[] = ["deadlock", "victim", "grant", "upgrade", "waitsFor"];
const ABORTING: readonly SwitchName[] = ["timestampOrder", "cascade", "restart"];

/** What is worth offering beside each protocol. */
export const SETTINGS: Record<
  ProtocolName,
  { readonly switches: readonly SwitchName[]; readonly fields: readonly PlaygroundField[] }
> = {
  locking: {
    switches: ["release", "acquire", ...QUEUEING, "sharedAfterUpdate", ...ABORTING],
    fields: ["timestamps", "timeout"],
  },
  timestamp: { switches: ["thomas", "uncommitted", ...ABORTING], fields: ["timestamps"] },
  multiversion: { switches: ["lateVersion", "uncommitted", ...ABORTING], fields: ["timestamps"] },
  validation: { switches: ["validation", "restart"], fields: [] },
  isolation: {
    switches: ["innodbSnapshotIsolation", "phantomGuard"],
    fields: ["model", "level", "readOnly", "leaves"],
  },
  tree: { switches: ["treeUnlock"], fields: ["parents"] },
  granularity: { switches: QUEUEING, fields: ["parents", "escalateAt"] },
  btree: { switches: ["btreeDescent", "victim"], fields: ["capacity"] },
  nested: { switches: ["nesting", "nestedReads", "abortedLocks"], fields: ["parents", "values", "amounts"] },
  monitor: {
    switches: ["nesting", "nestedReads"],
    fields: ["parents", "priorities", "values", "amounts", "redoLimit"],
  },
};
