import "server-only";
import { nameSwitch, describePreset, namePreset, describeSwitchValue } from "@/lib/engine/rules/explain.ts";
import { PRESET_NAMES, SWITCHES, resolveRules, type SwitchName } from "@/lib/engine/rules/rules.ts";
import type { Speaker } from "@/lib/language/speaker.ts";
import type { PresetOffer, SwitchOffer } from "../_components/forms/switch-fields.tsx";

/** The switches as plain data for a form, so that the engine stays on the server. */
export function offerSwitches(
  speaker: Speaker,
  names = Object.keys(SWITCHES) as readonly SwitchName[],
): SwitchOffer[] {
  return names.map((name) => ({
    name,
    label: speaker.text(nameSwitch(name)),
    values: SWITCHES[name].map((value) => ({ value, label: speaker.text(describeSwitchValue(name, value)) })),
  }));
}

export function offerPresets(speaker: Speaker): PresetOffer[] {
  return PRESET_NAMES.map((name) => ({
    name,
    label: speaker.text(namePreset(name)),
    help: speaker.text(describePreset(name)),
    rules: resolveRules(name),
  }));
}
