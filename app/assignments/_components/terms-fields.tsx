"use client";

import { useTranslations } from "next-intl";
import { useState } from "react";
import { CheckField, SelectField, TextField } from "@/app/_components/forms/fields.tsx";
import type { entryOf } from "@/lib/coursework/assignments/file.ts";

export type TermsEntry = Omit<ReturnType<typeof entryOf>, "title" | "instructions" | "questions">;

const GRID = "grid grid-cols-1 gap-4 sm:grid-cols-2";

function HomeworkFields({ initial }: { initial: TermsEntry }) {
  const t = useTranslations("editor");
  const [takesLate, setTakesLate] = useState(initial.lateUntil !== null);
  return (
    <>
      <TextField
        label={t("lateUntil")}
        help={t("lateUntilHelp")}
        name="lateUntil"
        type="datetime-local"
        defaultValue={initial.lateUntil ?? ""}
        onChange={(event) => setTakesLate(event.target.value !== "")}
      />
      <TextField
        label={t("latePercent")}
        help={t("latePercentHelp")}
        name="latePercent"
        type="number"
        min={0}
        max={100}
        required
        disabled={!takesLate}
        defaultValue={initial.lateUntil ? initial.latePercent : 50}
      />
      <TextField
        label={t("tries")}
        name="tries"
        type="number"
        min={1}
        max={20}
        required
        defaultValue={initial.tries}
      />
      <SelectField
        label={t("counting")}
        name="counting"
        defaultValue={initial.counting}
        choices={(["best", "last", "average"] as const).map((value) => ({ value, label: t(value) }))}
      />
      <div className="sm:col-span-2">
        <CheckField
          label={t("freshVariants")}
          help={t("freshVariantsHelp")}
          name="freshVariants"
          defaultChecked={initial.freshVariants}
        />
      </div>
    </>
  );
}

function ReleaseFields({ mode, initial }: { mode: TermsEntry["mode"]; initial: TermsEntry }) {
  const t = useTranslations("editor");
  // An exam keeps everything back unless the instructor says otherwise.
  const turnedExam = mode === "exam" && initial.mode !== "exam";
  const later = (["afterDue", "onRelease"] as const).map((value) => ({ value, label: t(value) }));
  return (
    <div className={GRID}>
      <SelectField
        label={t("marks")}
        help={t("marksHelp")}
        name="marks"
        defaultValue={turnedExam ? "afterDue" : initial.marks}
        choices={[{ value: "atOnce", label: t(mode === "exam" ? "onHandingIn" : "atOnce") }, ...later]}
      />
      <SelectField
        label={t("solutions")}
        help={t("solutionsHelp")}
        name="solutions"
        defaultValue={turnedExam ? "afterDue" : initial.solutions}
        choices={[
          { value: "whenFinished", label: t(mode === "exam" ? "onHandingIn" : "whenFinished") },
          ...later,
        ]}
      />
    </div>
  );
}

interface Props {
  initial: TermsEntry;
  timeZone: string;
  /** A student has started, so the mode stays. */
  frozen: boolean;
}

export function TermsFields({ initial, timeZone, frozen }: Props) {
  const t = useTranslations("editor");
  const [mode, setMode] = useState(initial.mode);
  const zone = t("zone", { zone: timeZone.replaceAll("_", " ") });
  return (
    <div className="card space-y-4">
      <fieldset className={GRID}>
        <legend className="sr-only">{t("mode")}</legend>
        {(["homework", "exam"] as const).map((value) => (
          <CheckField
            key={value}
            type="radio"
            label={t(value)}
            help={t(`${value}Help`)}
            name="mode"
            value={value}
            checked={mode === value}
            disabled={frozen && mode !== value}
            onChange={() => setMode(value)}
          />
        ))}
      </fieldset>
      <div className={GRID}>
        {(["opensAt", "dueAt"] as const).map((name) => (
          <TextField
            key={name}
            label={t(name)}
            help={zone}
            name={name}
            type="datetime-local"
            required
            defaultValue={initial[name]}
          />
        ))}
        {mode === "homework" ? (
          <HomeworkFields initial={initial} />
        ) : (
          <TextField
            label={t("limitMinutes")}
            help={t("limitMinutesHelp")}
            name="limitMinutes"
            type="number"
            min={1}
            max={1440}
            defaultValue={initial.mode === "exam" ? (initial.limitMinutes ?? "") : 60}
          />
        )}
      </div>
      <ReleaseFields key={mode} mode={mode} initial={initial} />
    </div>
  );
}
