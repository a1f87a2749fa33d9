import * as z from "zod";
import { wholeNumber } from "../../platform/refusal.ts";
import { wallClockIn } from "./calendar.ts";
import { networksSchema } from "./networks.ts";
import { mapSettings, type Setting, type SettingName, type Settings } from "./settings.ts";

type Schemas = { [Name in SettingName]: z.ZodType<Settings[Name]> };

function inputSchemaOf(setting: Setting, timeZone: string): z.ZodType {
  switch (setting.type) {
    case "time":
      return wallClockIn(timeZone);
    case "number":
      return wholeNumber(setting.min, setting.max, setting.refusal);
    case "switch":
      return z.boolean();
    case "networks":
      return networksSchema;
    case "choice":
      return z.enum(setting.choices);
  }
}

/** For the settings as the editor and a file give them. */
export const inputSchemas = (timeZone: string) =>
  mapSettings<Schemas>((setting) => {
    const schema = inputSchemaOf(setting, timeZone);
    if (setting.default === undefined) return schema;
    return setting.default === null ? schema.nullable().default(null) : schema.default(setting.default);
  });

const COLUMN_TYPES = { time: z.date(), number: z.int(), switch: z.boolean(), networks: z.string() };

/** For the settings as the database holds them. No limit is checked, as a stored value may be older than it. */
export const COLUMN_SCHEMAS = mapSettings<Schemas>((setting) => {
  const schema = setting.type === "choice" ? z.enum(setting.choices) : COLUMN_TYPES[setting.type];
  return setting.default === null ? schema.nullable() : schema;
});
