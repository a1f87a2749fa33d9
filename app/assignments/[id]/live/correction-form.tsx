import { useTranslations } from "next-intl";
import { SelectField, TextArea } from "@/app/_components/forms/fields.tsx";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { correct } from "../../room-actions.ts";
import type { LiveExam } from "./live-state.ts";

export function CorrectionForm({ exam }: { exam: LiveExam }) {
  const t = useTranslations("live");
  return (
    <details className="card py-3 sm:py-3">
      <summary className="font-semibold">{t("sendCorrection")}</summary>
      <Form
        action={correct.bind(null, exam.id)}
        confirm={t("correctionConfirm")}
        clears
        className="space-y-3 py-3"
      >
        <SelectField
          label={t("about")}
          help={t("aboutHelp")}
          name="questionId"
          choices={[{ value: "", label: t("wholeExam") }, ...exam.questions]}
        />
        <TextArea
          label={t("correction")}
          help={t("correctionHelp")}
          name="text"
          rows={3}
          maxLength={1000}
          required
        />
        <Submit>{t("send")}</Submit>
      </Form>
    </details>
  );
}
