import * as z from "zod";
import type { Messages, Translations } from "../../language/locales.ts";
import { sayFrom, type Message } from "../../language/message.ts";
import { remembered } from "../../language/remembered.ts";
import { say } from "./messages/index.ts";
import type { PresetName } from "./presets.ts";

/* A switch is a point on which courses differ. Rules are a value for each switch. */

export type SwitchValue = string | boolean;
export type AnyRules = Readonly<Record<string, SwitchValue>>;

type Values = Readonly<Record<string, readonly [SwitchValue, ...SwitchValue[]]>>;
type Chosen<Of extends Values> = { readonly [Name in keyof Of]: Of[Name][number] };
type Worded<Of extends Values> = {
  [Name in keyof Of & string]: Name | `${Name}-${Extract<Of[Name][number], string>}`;
}[keyof Of & string];

/** The switches of one subject. */
export interface SwitchGroup<Of extends Values> {
  /** The first value of each is the default. */
  readonly values: Of;
  /** A label under `name` for each switch, and under `name-value` for each value that is not a yes or a no. */
  readonly words: Readonly<Record<Worded<NoInfer<Of>>, Translations>>;
  /** Where a preset differs from the defaults. */
  readonly presets: { readonly [Preset in PresetName]?: Partial<Chosen<NoInfer<Of>>> };
}

/** Keeps the literal types of the values, so that a missing label or a preset's wrong value does not compile. */
export const switchGroup = <const Of extends Values>(group: SwitchGroup<Of>) => group;

interface AnyGroup {
  readonly values: Values;
  readonly words: Messages;
  readonly presets: { readonly [Preset in PresetName]?: Partial<AnyRules> };
}

export type RulesOf<Group extends AnyGroup> = Chosen<Group["values"]>;

type RulesOfAll<Groups> = Groups extends readonly [infer First extends AnyGroup, ...infer Rest]
  ? RulesOf<First> & RulesOfAll<Rest>
  : unknown;
type Flat<Parts> = { readonly [Name in keyof Parts]: Parts[Name] };

/** All the switches that one sort of request or problem takes, and no others. */
export interface SwitchSet<Rules> {
  /** In the order of the groups. */
  readonly values: { readonly [Name in keyof Rules]: readonly Rules[Name][] };
  readonly defaults: Rules;
  /** Some switches and their values. An unknown switch is an error. */
  readonly changesSchema: z.ZodType<Partial<Rules>>;
  /** Where a preset differs from the defaults. */
  choicesOf(preset: PresetName): Partial<Rules>;
  /** The defaults, then the preset's choices, then the changes. */
  resolve(preset?: PresetName, changes?: Partial<Rules>): Rules;
  nameSwitch(name: keyof Rules & string): Message;
  describeValue(name: keyof Rules & string, value: Rules[keyof Rules]): Message;
}

export function switchSet<const Groups extends readonly AnyGroup[]>(
  groups: Groups,
): SwitchSet<Flat<RulesOfAll<Groups>>>;
export function switchSet(groups: readonly AnyGroup[]): SwitchSet<AnyRules> {
  const switches = groups.flatMap((group) => Object.entries(group.values));
  const twice = switches.find(([name], index) => switches.findIndex(([other]) => other === name) < index);
  if (twice) throw new Error(`Two groups have a switch "${twice[0]}"`);

  const defaults = Object.fromEntries(switches.map(([name, values]) => [name, values[0]]));
  const choicesOf = (preset: PresetName) => merged(groups.map((group) => group.presets[preset] ?? {}));
  const rulesOf = remembered((preset: PresetName) =>
    Object.freeze({ ...defaults, ...merged([choicesOf(preset)]) }),
  );
  const label = sayFrom({ switches: merged(groups.map((group) => group.words)) });
  return {
    values: Object.fromEntries(switches),
    defaults,
    changesSchema: z.strictObject(
      Object.fromEntries(switches.map(([name, values]) => [name, z.literal(values).optional()])),
    ),
    choicesOf,
    resolve: (preset = "standard", changes) =>
      changes ? { ...rulesOf(preset), ...merged([changes]) } : rulesOf(preset),
    nameSwitch: (name) => label(`switches.${name}`),
    describeValue(name, value) {
      if (typeof value === "boolean") return say(value ? "common.yes" : "common.no");
      return label(`switches.${name}-${value}`);
    },
  };
}

/** The later record wins, except where its value is `undefined`. */
function merged<Value>(records: readonly Partial<Record<string, Value>>[]): Record<string, Value> {
  const entries = records.flatMap((record) => Object.entries(record));
  return Object.fromEntries(entries.filter((entry): entry is [string, Value] => entry[1] !== undefined));
}
