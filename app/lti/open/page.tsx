import { getTranslations } from "next-intl/server";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Narrow } from "@/app/_components/layout/sections.tsx";
import { openPage } from "@/app/_server/pages.tsx";
import { PATH } from "@/lib/people/lms/vocabulary.ts";
import { OwnWindow } from "../_components/own-window.tsx";

export default openPage(async ({ query }) => {
  const t = await getTranslations("lms");
  const login = new URLSearchParams({ ...query, window: "own" });
  return (
    <Narrow>
      {/* Any site may frame this page, so it must offer nothing else to click. */}
      <style>{"body > header { display: none }"}</style>
      <PageHeader title="Interleave">{t("ownWindow")}</PageHeader>
      <OwnWindow href={`${PATH.login}?${login}`}>{t("open")}</OwnWindow>
    </Narrow>
  );
});
