import { getTranslations } from "next-intl/server";
import { CheckField } from "@/app/_components/forms/fields.tsx";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Narrow } from "@/app/_components/layout/sections.tsx";
import { openPage } from "@/app/_server/pages.tsx";
import { isLinkLive } from "@/lib/people/accounts/one-time-links.ts";
import { refuse } from "@/lib/platform/refusal.ts";
import { passwordsAllowed } from "@/lib/platform/sign-in-settings.ts";
import { EmailField, NameField, NewPasswordField } from "../../account-fields.tsx";
import { setUp } from "../../actions.ts";

export default openPage<"token">(async ({ params: { token } }) => {
  if (!(await isLinkLive(token, "setup"))) throw refuse("forbidden", "account.setupSpent");
  const t = await getTranslations();
  return (
    <Narrow>
      <PageHeader title={t("account.setupTitle")}>{t("account.setupIntro")}</PageHeader>
      <Form action={setUp.bind(null, token)} className="card space-y-4">
        <NameField />
        <EmailField />
        {passwordsAllowed() && <NewPasswordField />}
        <CheckField label={t("demo.add")} help={t("demo.offer")} name="demo" defaultChecked />
        <Submit>{t("account.setupDone")}</Submit>
      </Form>
    </Narrow>
  );
});
