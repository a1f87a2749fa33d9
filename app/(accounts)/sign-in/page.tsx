import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import { TextField } from "@/app/_components/forms/fields.tsx";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Narrow } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { openPage } from "@/app/_server/pages.tsx";
import { currentActor } from "@/app/_server/session.ts";
import { localPath } from "@/lib/platform/http/request.ts";
import { passwordsAllowed, singleSignOn } from "@/lib/platform/sign-in-settings.ts";
import { EmailField } from "../account-fields.tsx";
import { signIn } from "../actions.ts";
import { SingleSignOnButton } from "../single-sign-on-button.tsx";

export default openPage(async ({ query }) => {
  const next = localPath(query.next);
  if (await currentActor()) redirect(next);
  const t = await getTranslations("account");
  const provider = singleSignOn();
  const otherWays = (
    <>
      {query.error && provider && <Notice tone="bad">{t("providerFailed", { name: provider.name })}</Notice>}
      <SingleSignOnButton next={next} />
    </>
  );
  if (!passwordsAllowed()) {
    return (
      <Narrow>
        <PageHeader title={t("signIn")}>{!provider && t("onlyFromLms")}</PageHeader>
        {otherWays}
      </Narrow>
    );
  }
  return (
    <Narrow>
      <PageHeader title={t("signIn")}>
        <p>
          {t("newHere")}{" "}
          <Link href={{ pathname: "/sign-up", query: { next } }} className="link">
            {t("signUp")}
          </Link>
        </p>
      </PageHeader>
      {otherWays}
      <Form action={signIn} className="card space-y-4">
        <input type="hidden" name="next" value={next} />
        <EmailField />
        <TextField
          label={t("password")}
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
        <Submit className={provider && "button"}>{t("signIn")}</Submit>
      </Form>
      <Link href="/forgotten" className="link text-base">
        {t("forgotten")}
      </Link>
    </Narrow>
  );
});
