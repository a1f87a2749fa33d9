import { useTranslations } from "next-intl";
import { CheckField } from "@/app/_components/forms/fields.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import type { EditorDocument } from "@/lib/coursework/editor/document.ts";
import type { SettingName, SETTINGS } from "@/lib/coursework/terms/settings.ts";
import { MarkdownField } from "./markdown/markdown-field.tsx";
import { SettingField } from "./setting-field.tsx";

const GRID = "grid grid-cols-1 gap-4 sm:grid-cols-2";
const SUGGESTED_LATE_PERCENT = 50;
const NOT_IN_A_ROOM = /^(127\.|::1$|unknown$)/;

const TIMES: readonly SettingName[] = ["opensAt", "dueAt", "lateUntil", "latePercent"];
const RELEASES: readonly SettingName[] = ["marks", "solutions"];
const GUARDS: readonly SettingName[] = ["needsStartCode", "networks"];
/** These have a place of their own below. Every other setting comes between the times and what is shown when. */
const PLACED: readonly SettingName[] = ["mode", ...TIMES, ...RELEASES, ...GUARDS, "closesPlayground"];
/** Problems that have been handed out depend on these. */
const FIXED_ONCE_STARTED: readonly SettingName[] = ["shuffleQuestions"];

interface Props {
  settings: typeof SETTINGS;
  values: EditorDocument;
  timeZone: string;
  /** A student has started, so the mode stays. */
  frozen: boolean;
  /** The course lets its students use the playground. */
  playgroundOpen: boolean;
  /** The instructor's own, as the server sees it. */
  address: string;
  onChange: (change: Partial<EditorDocument>) => void;
}

export function TermsFields({
  settings,
  values,
  timeZone,
  frozen,
  playgroundOpen,
  address,
  onChange,
}: Props) {
  const t = useTranslations();
  const { mode, lateUntil, latePercent, marks, closesPlayground } = values;
  const names = Object.keys(settings) as SettingName[];
  const choiceLabels =
    mode === "exam" ? { atOnce: t("editor.onHandingIn"), whenFinished: t("editor.onHandingIn") } : {};

  /** What the old mode had no use for starts from the editor's suggestion. */
  function setMode(chosen: EditorDocument["mode"]) {
    const suggestions = names.flatMap((name) => {
      const { suggestedForExam, suggested, fixedIn } = settings[name];
      const value =
        chosen === "exam"
          ? suggestedForExam
          : fixedIn?.exam === undefined
            ? undefined
            : (suggested ?? settings[name].default);
      return value === undefined ? [] : [[name, value]];
    });
    onChange({ ...Object.fromEntries(suggestions), mode: chosen });
  }

  function set(name: SettingName, value: unknown) {
    const startsLateWork = name === "lateUntil" && lateUntil === null && latePercent === 100;
    onChange({ [name]: value, ...(startsLateWork && { latePercent: SUGGESTED_LATE_PERCENT }) });
  }

  const fields = (listed: readonly SettingName[]) =>
    listed
      .filter((name) => settings[name].fixedIn?.[mode] === undefined)
      .map((name) => (
        <SettingField
          key={name}
          name={name}
          setting={settings[name]}
          value={values[name]}
          timeZone={timeZone}
          choiceLabels={choiceLabels}
          disabled={
            (name === "latePercent" && lateUntil === null) || (frozen && FIXED_ONCE_STARTED.includes(name))
          }
          onChange={(value) => set(name, value)}
        />
      ));
  // A switch takes a whole row, so they come last.
  const isSwitch = (name: SettingName) => Number(settings[name].type === "switch");
  const others = names.filter((name) => !PLACED.includes(name)).sort((a, b) => isSwitch(a) - isSwitch(b));

  return (
    <section className="max-w-3xl space-y-4">
      <h2>{t("writing.terms")}</h2>
      <div className="card space-y-4">
        <fieldset className={GRID}>
          <legend className="sr-only">{t("editor.mode")}</legend>
          {(["homework", "exam"] as const).map((value) => (
            <CheckField
              key={value}
              type="radio"
              label={t(`editor.${value}`)}
              help={t(`editor.${value}Help`)}
              name="mode"
              checked={mode === value}
              disabled={frozen && mode !== value}
              onChange={() => setMode(value)}
            />
          ))}
        </fieldset>
        <div className={GRID}>{fields([...TIMES, ...others])}</div>
        <div className={GRID}>{fields(RELEASES)}</div>
        {playgroundOpen && marks !== "atOnce" && !closesPlayground && (
          <Notice tone="warn">{t("editor.playgroundTellsMarks", { mode })}</Notice>
        )}
        {fields(["closesPlayground"])}
        <MarkdownField
          label={t("editor.instructions")}
          help={t("editor.instructionsHelp")}
          rows={4}
          value={values.instructions}
          onChange={(instructions) => onChange({ instructions })}
        />
      </div>
      {mode === "exam" && (
        <Panel title={t("editor.room")} note={t("editor.roomHelp")}>
          {fields(GUARDS)}
          <p className="text-base wrap-anywhere">{t("editor.yourAddress", { address })}</p>
          {values.networks && NOT_IN_A_ROOM.test(address) && (
            <Notice tone="warn">{t("editor.addressOfServer")}</Notice>
          )}
        </Panel>
      )}
    </section>
  );
}
