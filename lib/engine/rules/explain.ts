import { say } from "./messages/index.ts";
import type { PresetName } from "./presets.ts";
import { SCHEDULE_SWITCHES } from "./rules.ts";

export const namePreset = (preset: PresetName) => say(`presets.${preset}`);
export const describePreset = (preset: PresetName) => say(`presets.${preset}-help`);

export const nameSwitch = SCHEDULE_SWITCHES.nameSwitch;
export const describeSwitchValue = SCHEDULE_SWITCHES.describeValue;
