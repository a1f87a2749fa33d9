import { z } from "zod";

/** Every point on which courses differ. The first value of each is the default. */
export const SWITCHES = {
  abortedInGraph: [false, true],
  lockPlacement: ["any", "just-in-time"],
  downgrade: ["shrinking", "never", "unmodified"],
  strictHolds: ["exclusive", "all"],
  anomalyReading: ["narrow", "broad"],

  timestampOrder: ["start", "number"],
  cascade: [true, false],
  restart: [false, true],
  deadlock: ["detect", "none", "wait-die", "wound-wait", "timeout"],
  victim: ["youngest", "requester", "fewest-locks", "least-work"],

  release: ["end", "shared-early", "early"],
  acquire: ["on-use", "upfront"],
  grant: ["fifo", "compatible"],
  upgrade: ["front", "back"],
  sharedAfterUpdate: [true, false],
  waitsFor: ["all", "holders"],

  thomas: [false, true],
  uncommitted: ["allow", "commit-bit", "strict", "buffered"],
  lateVersion: ["insert", "reject"],
  validation: ["overlap", "serial", "forward", "die", "kill"],

  innodbSnapshotIsolation: [false, true],
  lostUpdateUpTo: ["read-committed", "repeatable-read", "none"],
  phantomGuard: ["range", "index-leaf", "relation", "none"],

  treeUnlock: ["any-time", "end"],
  btreeDescent: ["exclusive", "shared"],

  nestedReads: ["shared", "ancestors"],
  nesting: ["closed", "open"],
  abortedLocks: ["released", "inherited"],
} as const;

export type SwitchName = keyof typeof SWITCHES;
export type Rules = { readonly [Name in SwitchName]: (typeof SWITCHES)[Name][number] };

const switchEntries = Object.entries(SWITCHES);

export const DEFAULT_RULES = Object.fromEntries(
  switchEntries.map(([name, values]) => [name, values[0]]),
) as Rules;

/** Some switches and their values. An unknown switch is an error. */
export const ruleChangesSchema = z.strictObject(
  Object.fromEntries(switchEntries.map(([name, values]) => [name, z.literal(values).optional()])),
) as z.ZodType<Partial<Rules>>;

export const PRESET_NAMES = [
  "standard",
  "silberschatz",
  "elmasri",
  "garcia-molina",
  "ramakrishnan",
  "gama-moreno",
] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

/** Where each preset differs from the defaults. */
export const PRESETS: Record<PresetName, Partial<Rules>> = {
  standard: {},
  silberschatz: { validation: "serial" },
  elmasri: {
    abortedInGraph: true,
    grant: "compatible",
    waitsFor: "holders",
    lostUpdateUpTo: "repeatable-read",
  },
  "garcia-molina": { thomas: true, uncommitted: "commit-bit" },
  ramakrishnan: { thomas: true, downgrade: "unmodified", strictHolds: "all", waitsFor: "holders" },
  "gama-moreno": { thomas: true, lostUpdateUpTo: "none", abortedLocks: "inherited" },
};

export function resolveRules(preset: PresetName = "standard", changes: Partial<Rules> = {}): Rules {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return { ...DEFAULT_RULES, ...PRESETS[preset], ...Object.fromEntries(given) };
}
