import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Narrow } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { openPage } from "@/app/_server/pages.tsx";
import { currentActor } from "@/app/_server/session.ts";
import { localPath } from "@/lib/platform/http/request.ts";
import { passwordsAllowed } from "@/lib/platform/sign-in-settings.ts";
import { EmailField, NameField, NewPasswordField } from "../account-fields.tsx";
import { signUp } from "../actions.ts";
import { SingleSignOnButton } from "../single-sign-on-button.tsx";

export default openPage(async ({ query }) => {
  const next = localPath(query.next);
  if (await currentActor()) redirect(next);
  if (!passwordsAllowed()) redirect(`/sign-in?${new URLSearchParams({ next })}`);
  const t = await getTranslations("account");
  return (
    <Narrow>
      <PageHeader title={t("signUp")}>
        <p>
          {t("haveAccount")}{" "}
          <Link href={{ pathname: "/sign-in", query: { next } }} className="link">
            {t("signIn")}
          </Link>
        </p>
      </PageHeader>
      <SingleSignOnButton next={next} />
      <Form action={signUp} className="card space-y-4">
        <input type="hidden" name="next" value={next} />
        <NameField />
        <EmailField />
        <NewPasswordField />
        <Submit>{t("createAccount")}</Submit>
      </Form>
    </Narrow>
  );
});
