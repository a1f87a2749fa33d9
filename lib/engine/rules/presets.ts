/** A preset is a textbook. Each group of switches says what that book chooses. */
export const PRESET_NAMES = [
  "standard",
  "silberschatz",
  "elmasri",
  "garcia-molina",
  "ramakrishnan",
  "gama-moreno",
] as const;
export type PresetName = (typeof PRESET_NAMES)[number];
