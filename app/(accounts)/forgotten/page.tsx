import { getTranslations } from "next-intl/server";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Narrow } from "@/app/_components/layout/sections.tsx";
import { openPage } from "@/app/_server/pages.tsx";
import { requirePasswords } from "@/lib/people/accounts/passwords.ts";
import { isMailConfigured } from "@/lib/platform/mail.ts";
import { EmailField } from "../account-fields.tsx";
import { askForResetLink } from "../actions.ts";

export default openPage(async () => {
  requirePasswords();
  const t = await getTranslations("account");
  return (
    <Narrow>
      <PageHeader title={t("forgotten")} />
      {isMailConfigured() ? (
        <Form action={askForResetLink} className="card space-y-4">
          <EmailField />
          <Submit>{t("mailResetLink")}</Submit>
        </Form>
      ) : (
        <p className="card">{t("askAdministrator")}</p>
      )}
    </Narrow>
  );
});
