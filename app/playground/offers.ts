import { LEVELS_OF, MODELS } from "@/lib/engine/isolation/levels.ts";
import { PROTOCOL_NAMES } from "@/lib/engine/protocols/names.ts";
import { levelName } from "@/lib/exercises/kinds/isolation/shared/setting.ts";
import { nameModel } from "@/lib/exercises/kinds/isolation/shared/stated-rules.ts";
import { say } from "@/lib/language/catalogue.ts";
import type { Speaker } from "@/lib/language/speaker.ts";
import { ANALYSIS_SWITCHES, SETTINGS, type PlaygroundField } from "@/lib/study/playground/protocols.ts";
import type { FieldOffer, ProtocolOffer } from "./_components/setup-form.tsx";

function offerField({ text }: Speaker, name: PlaygroundField | "items"): FieldOffer[] {
  const label = text(say(`playgroundFields.${name}`));
  if (name === "model")
    return [
      {
        name,
        label,
        choices: MODELS.map((value) => ({ value, label: text(nameModel(value)) })),
      },
    ];
  if (name !== "level") return [{ name, label, help: text(say(`playgroundFields.${name}-help`)) }];
  return MODELS.filter((model) => LEVELS_OF[model].length > 0).map((model) => ({
    name,
    label,
    onlyWith: model,
    choices: LEVELS_OF[model].map((value) => ({ value, label: levelName(value) })),
  }));
}

export function offerProtocols(speaker: Speaker): ProtocolOffer[] {
  return PROTOCOL_NAMES.map((value) => ({
    value,
    label: speaker.text(say(`protocolNames.${value}`)),
    switches: [...SETTINGS[value].switches, ...ANALYSIS_SWITCHES],
    fields: [...SETTINGS[value].fields, "items" as const].flatMap((name) => offerField(speaker, name)),
  }));
}
