import { getTranslations } from "next-intl/server";
import { ActionButton, Form, Submit } from "@/app/_components/forms/form.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Narrow } from "@/app/_components/layout/sections.tsx";
import { openPage } from "@/app/_server/pages.tsx";
import { isLinkLive } from "@/lib/people/accounts/one-time-links.ts";
import { refuse } from "@/lib/platform/refusal.ts";
import { passwordsAllowed } from "@/lib/platform/sign-in-settings.ts";
import { NewPasswordField } from "../../account-fields.tsx";
import { chooseNewPassword, signInByLink } from "../../actions.ts";

export default openPage<"token">(async ({ params: { token } }) => {
  if (!(await isLinkLive(token, "passwordReset"))) throw refuse("forbidden", "refusal.linkSpent");
  const t = await getTranslations("account");
  if (!passwordsAllowed()) {
    return (
      <Narrow>
        <PageHeader title={t("signIn")}>{t("signInByLink")}</PageHeader>
        <ActionButton action={signInByLink.bind(null, token)} className="button button-primary">
          {t("signIn")}
        </ActionButton>
      </Narrow>
    );
  }
  return (
    <Narrow>
      <PageHeader title={t("resetTitle")} />
      <Form action={chooseNewPassword.bind(null, token)} className="card space-y-4">
        <NewPasswordField label="newPassword" />
        <Submit>{t("changePassword")}</Submit>
      </Form>
    </Narrow>
  );
});
