import { useTranslations } from "next-intl";
import { TextField } from "@/app/_components/forms/fields.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Narrow } from "@/app/_components/layout/sections.tsx";
import { Notice } from "@/app/_components/notice.tsx";

export function CodeForm({ typed, problem }: { typed?: string; problem: string | undefined }) {
  const t = useTranslations("quiz");
  return (
    <Narrow>
      <PageHeader title={t("join")} />
      {problem && <Notice tone="bad">{problem}</Notice>}
      <form action="/q" className="card space-y-4">
        <TextField
          name="code"
          label={t("code")}
          defaultValue={typed}
          autoCapitalize="characters"
          autoComplete="off"
          spellCheck={false}
          required
        />
        <button className="button button-primary">{t("enter")}</button>
      </form>
    </Narrow>
  );
}
