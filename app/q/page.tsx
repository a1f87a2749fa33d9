import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import { openPage } from "@/app/_server/pages.tsx";
import { readJoinCode } from "@/lib/people/courses/join-code.ts";
import { CodeForm } from "./code-form.tsx";

export default openPage(async ({ query }) => {
  const code = readJoinCode(query.code ?? "");
  if (code) redirect(`/q/${code}`);
  const t = await getTranslations("quiz");
  return <CodeForm problem={query.code === undefined ? undefined : t("noSuchCode")} />;
});
