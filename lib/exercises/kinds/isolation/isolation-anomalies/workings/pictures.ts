import { isolationNarrator } from "../../../../../engine/isolation/explain/narrator.ts";
import { runIsolation } from "../../../../../engine/isolation/run.ts";
import { initialItems, isItemAccess, type Schedule } from "../../../../../engine/schedule/operation.ts";
import type { Block } from "../../../../blocks.ts";
import type { Setting } from "../../shared/setting.ts";

/** The rows and locks under a level when an operation first goes otherwise, or else after the last read or write. */
export function stateUnder(schedule: Schedule, setting: Setting, departsAt?: number): Block[] {
  const last = departsAt ?? schedule.findLastIndex(isItemAccess);
  const rules = { ...setting.rules, deadlock: "detect" as const };
  const { steps } = runIsolation(schedule, { ...setting, rules, items: [...initialItems(schedule)] });
  const at = steps.findIndex(({ position }) => position === last);
  // A failure takes its transaction's versions and locks with it.
  const { state } = steps[steps[at]?.event === "rejected" ? at - 1 : at] ?? {};
  return state ? isolationNarrator(setting).tables(state) : [];
}
