"use client";

import { useTranslations } from "next-intl";
import { useState } from "react";
import { CheckField, SelectField, TextField } from "@/app/_components/forms/fields.tsx";
import { SwitchFields, type PresetOffer, type SwitchOffer } from "@/app/_components/forms/switch-fields.tsx";
import { useHydrated } from "@/app/_components/use-hydrated.ts";
import type { CourseSwitches } from "@/lib/access/course-rules.ts";
import type { PresetName } from "@/lib/engine/rules/rules.ts";

interface Props {
  /** Absent for a new course. */
  course?: {
    title: string;
    timeZone: string;
    playground: boolean;
    assistantsExtend: boolean;
    preset: PresetName;
    ruleChanges: Partial<CourseSwitches>;
  };
  timeZones: readonly string[];
  presets: readonly PresetOffer[];
  switches: Readonly<Record<"schedules" | "logs", readonly SwitchOffer[]>>;
}

export function CourseFields({ course, timeZones, presets, switches }: Props) {
  const t = useTranslations("courseForm");
  const [preset, setPreset] = useState(course?.preset ?? "standard");
  const [changes, setChanges] = useState(course?.ruleChanges ?? {});
  const [chosenZone, setZone] = useState(course?.timeZone);
  const browserZone = useHydrated() ? Intl.DateTimeFormat().resolvedOptions().timeZone : "UTC";
  const zone = chosenZone ?? browserZone;
  const inherited = presets.find(({ name }) => name === preset)?.rules;
  const changed = Object.entries(changes).filter(([, value]) => value !== undefined);

  return (
    <>
      <div className="card grid grid-cols-1 gap-4 sm:grid-cols-2">
        <TextField label={t("title")} name="title" required defaultValue={course?.title} />
        <SelectField
          label={t("timeZone")}
          help={t("timeZoneHelp")}
          name="timeZone"
          value={zone}
          onChange={({ target }) => setZone(target.value)}
          choices={[...new Set(["UTC", ...timeZones, zone])].map((value) => ({
            value,
            label: value.replaceAll("_", " "),
          }))}
        />
        <div className="col-span-full">
          <CheckField
            label={t("playground")}
            help={t("playgroundHelp")}
            name="playground"
            defaultChecked={course?.playground ?? true}
          />
          <CheckField
            label={t("assistantsExtend")}
            help={t("assistantsExtendHelp")}
            name="assistantsExtend"
            defaultChecked={course?.assistantsExtend}
          />
        </div>
      </div>
      <div className="card space-y-3">
        <fieldset>
          <legend className="font-serif text-xl font-semibold">{t("rules")}</legend>
          <p className="note mb-2">{t("rulesHelp")}</p>
          {presets.map(({ name, label, help }) => (
            <CheckField
              key={name}
              type="radio"
              name="preset"
              value={name}
              label={label}
              help={help}
              checked={name === preset}
              onChange={() => setPreset(name)}
            />
          ))}
        </fieldset>
        <details className="border-t pt-3">
          <summary className="font-medium">{t("switches", { changed: changed.length })}</summary>
          {(["schedules", "logs"] as const).map((subject) => (
            <fieldset key={subject} className="mt-4 grid grid-cols-1 items-end gap-4 sm:grid-cols-2">
              <legend className="eyebrow mb-2">{t(`switchesOf-${subject}`)}</legend>
              {inherited && (
                <SwitchFields
                  switches={switches[subject]}
                  inherited={inherited}
                  changes={changes}
                  onChange={setChanges}
                />
              )}
            </fieldset>
          ))}
        </details>
        {changed.map(([name, value]) => (
          <input key={name} type="hidden" name={`rule.${name}`} value={JSON.stringify(value)} />
        ))}
      </div>
    </>
  );
}
