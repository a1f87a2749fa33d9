import type { LockingRules } from "../rules/groups/locking.ts";
import { LOCK_MODES, type LockMode } from "../schedule/operation.ts";

/** For each mode held, the modes in which another transaction may be granted the same thing. */
export type Compatibility = Readonly<Record<LockMode, readonly LockMode[]>>;

export const COMPATIBILITY: Compatibility = {
  IS: ["IS", "IX", "S", "SIX", "U"],
  IX: ["IS", "IX"],
  S: ["IS", "S", "U"],
  SIX: ["IS"],
  U: ["IS", "S"],
  X: [],
};

export function compatibilityUnder({
  sharedAfterUpdate,
}: Pick<LockingRules, "sharedAfterUpdate">): Compatibility {
  return sharedAfterUpdate ? COMPATIBILITY : { ...COMPATIBILITY, U: [] };
}

/** For each mode, those whose rights it includes. */
const INCLUDES: Readonly<Record<LockMode, readonly LockMode[]>> = {
  IS: ["IS"],
  IX: ["IS", "IX"],
  S: ["IS", "S"],
  SIX: ["IS", "IX", "S", "SIX"],
  U: ["IS", "S", "U"],
  X: LOCK_MODES,
};

export function includesMode(held: LockMode | undefined, wanted: LockMode): boolean {
  return held !== undefined && INCLUDES[held].includes(wanted);
}

/** The weakest mode that includes both: S and IX make SIX. */
export function combineModes(held: LockMode | undefined, wanted: LockMode): LockMode {
  if (held === undefined) return wanted;
  return LOCK_MODES.find((mode) => includesMode(mode, held) && includesMode(mode, wanted)) ?? "X";
}
