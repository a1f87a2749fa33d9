import { getTranslations } from "next-intl/server";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Narrow } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { openPage } from "@/app/_server/pages.tsx";
import { currentActor } from "@/app/_server/session.ts";
import { findInvitation } from "@/lib/people/rosters/seats.ts";
import { accept } from "../actions.ts";

export default openPage<"token">(async ({ params: { token } }) => {
  const { name, course } = await findInvitation(token);
  const actor = await currentActor();
  const t = await getTranslations();
  const query = { next: `/invitation/${token}` };
  return (
    <Narrow>
      <PageHeader title={course.title}>{t("roster.invitationFor", { name })}</PageHeader>
      {actor ? (
        <Form action={accept.bind(null, token)} className="card space-y-4">
          <p>{t("join.confirm", { name: actor.name, email: actor.email })}</p>
          <Submit>{t("join.join")}</Submit>
        </Form>
      ) : (
        <div className="card flex flex-wrap gap-3">
          <Link href={{ pathname: "/sign-up", query }} className="button button-primary">
            {t("account.signUp")}
          </Link>
          <Link href={{ pathname: "/sign-in", query }} className="button">
            {t("account.signIn")}
          </Link>
        </div>
      )}
    </Narrow>
  );
});
