import { InputError } from "../engine/errors.ts";
import {
  CONTENDER_NAMES,
  LAB_SETTING_NAMES,
  LAB_SETTINGS,
  MAX_LAB_OPERATIONS,
  type ContenderName,
  type LabSetting,
  type LabSettings,
} from "../engine/lab/names.ts";
import { say } from "./messages.ts";

/** `label` names the setting in an error. One that is not given takes its usual value. */
export function readLabSetting(name: LabSetting, text: string | undefined, label: string): number {
  const { min, max, usual } = LAB_SETTINGS[name];
  if (text === undefined) return usual;
  const value = /^\d+$/.test(text.trim()) ? Number(text) : NaN;
  if (value >= min && value <= max) return value;
  throw new InputError(say("input.labSetting", { field: label, min, max }));
}

/** The settings as typed in a form or as flags. Throws an `InputError` for anything wrong with them. */
export function readLabSettings(
  typed: Readonly<Partial<Record<LabSetting, string>>>,
  labelOf: (name: LabSetting) => string,
): LabSettings {
  const entries = LAB_SETTING_NAMES.map((name) => [name, readLabSetting(name, typed[name], labelOf(name))]);
  const settings = Object.fromEntries(entries) as LabSettings;
  const { transactions, operations, items, runs } = settings;
  if (operations > items) throw new InputError(say("input.labTooFewItems", { operations, items }));
  const size = transactions * operations * runs;
  if (size > MAX_LAB_OPERATIONS)
    throw new InputError(say("input.labTooLarge", { size, limit: MAX_LAB_OPERATIONS }));
  return settings;
}

/** Names apart by commas, each kept once in the order given. */
export function readContenders(typed: string | undefined, label: string): readonly ContenderName[] {
  if (typed === undefined) return CONTENDER_NAMES;
  const named = typed.split(",").map((text) => {
    const name = CONTENDER_NAMES.find((known) => known === text.trim());
    if (!name)
      throw new InputError(say("input.wrongValue", { field: label, allowed: CONTENDER_NAMES.join(", ") }));
    return name;
  });
  return [...new Set(named)];
}
