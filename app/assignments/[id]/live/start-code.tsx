import { useTranslations } from "next-intl";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { drawNewCode } from "../../room-actions.ts";

/** Folded, as this page may be in students' view before the code is due. */
export function StartCode({ examId, code }: { examId: string; code: string }) {
  const t = useTranslations("live");
  return (
    <details className="card py-3 sm:py-3">
      <summary className="font-semibold">{t("showCode")}</summary>
      <div className="space-y-3 py-3">
        <p data-start-code className="font-mono text-5xl font-semibold sm:text-7xl">
          {code.slice(0, 3)} {code.slice(3)}
        </p>
        <p className="note">{t("codeHelp")}</p>
        <ActionButton action={drawNewCode.bind(null, examId)} confirm={t("newCodeConfirm")}>
          {t("newCode")}
        </ActionButton>
      </div>
    </details>
  );
}
