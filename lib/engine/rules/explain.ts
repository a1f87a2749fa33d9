import type { Message } from "../../language/message.ts";
import { say, type MessageKey } from "./messages.ts";
import type { PresetName, Rules, SwitchName } from "./rules.ts";

export const namePreset = (preset: PresetName) => say(`presets.${preset}`);
export const describePreset = (preset: PresetName) => say(`presets.${preset}-help`);
export const nameSwitch = (name: SwitchName) => say(`switches.${name}`);

export function describeSwitchValue(name: SwitchName, value: Rules[SwitchName]): Message {
  if (typeof value === "boolean") return say(value ? "common.yes" : "common.no");
  return say(`switches.${name}-${value}` as MessageKey);
}
