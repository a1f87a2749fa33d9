import { useTranslations } from "next-intl";
import { SelectField, TextField } from "@/app/_components/forms/fields.tsx";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { SearchForm } from "@/app/_components/lists/search-form.tsx";
import type { ExtensionList } from "@/lib/coursework/assignments/extension-list.ts";
import { plusDays } from "@/lib/coursework/terms/calendar.ts";
import { toWallClock } from "@/lib/platform/time-zones.ts";
import { extend } from "../../time-actions.ts";

export function GrantPanel({ list, search }: { list: ExtensionList; search: string }) {
  const t = useTranslations("extensions");
  const { assignment, students, matches, sections, revision } = list;
  const { timeZone } = assignment.course;
  const isExam = assignment.mode === "exam";
  const zone = timeZone.replaceAll("_", " ");
  const choices = [
    ...students.map(({ id, name, email }) => ({
      value: `student:${id}`,
      label: email ? `${name} (${email})` : name,
    })),
    ...(search ? [] : sections).map((section) => ({
      value: `section:${section}`,
      label: t("section", { section }),
    })),
  ];
  const offered = {
    holder: (search && matches === 1 && choices[0]?.value) || "",
    dueAt: isExam ? "" : toWallClock(plusDays(assignment.dueAt, 7, timeZone), timeZone),
  };
  const tooMany = matches > students.length;
  const help = tooMany
    ? t(search ? "tooMany" : "findHelp", { count: matches })
    : search && matches === 0 && t("noMatch");

  return (
    <Panel title={t("give")} note={isExam ? `${t("giveHelp")} ${t("examHelp")}` : t("giveHelp")}>
      {(search || tooMany) && <SearchForm label={t("find")} search={search} />}
      <Form key={search} action={extend.bind(null, assignment.id, offered)} revision={revision}>
        <SelectField
          label={t("holder")}
          help={help}
          name="holder"
          required
          defaultValue={offered.holder}
          choices={[{ value: "", label: t("choose") }, ...choices]}
        />
        {isExam && (
          <TextField
            label={t("extraMinutes")}
            help={t("extraMinutesHelp")}
            name="extraMinutes"
            type="number"
            min={0}
            max={1440}
          />
        )}
        <TextField
          label={t("dueAt")}
          help={t(isExam ? "dueAtExamHelp" : "dueAtHelp", { zone })}
          name="dueAt"
          type="datetime-local"
          required={!isExam}
          defaultValue={offered.dueAt}
        />
        <Submit>{t("grant")}</Submit>
      </Form>
    </Panel>
  );
}
