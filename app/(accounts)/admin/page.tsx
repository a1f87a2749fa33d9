import { getTranslations } from "next-intl/server";
import { Badge } from "@/app/_components/badge.tsx";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { SearchForm } from "@/app/_components/lists/search-form.tsx";
import { SortLinks } from "@/app/_components/lists/sort-links.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { page } from "@/app/_server/pages.tsx";
import { ACCOUNT_ORDERS, listAccounts } from "@/lib/people/accounts/administration.ts";
import { passwordsAllowed } from "@/lib/platform/sign-in-settings.ts";
import { makeResetLink, setMayCreateCourses } from "./actions.ts";
import { AdminHeader } from "./admin-header.tsx";

export default page(async (actor, { query: { erased, ...query } }) => {
  const { accounts, total, sort, ...paged } = await listAccounts(actor, query.search ?? "", query);
  const t = await getTranslations();
  return (
    <>
      <AdminHeader tab="/admin" />
      <p className="mb-4 text-muted">{t("admin.intro")}</p>
      {erased && (
        <div className="mb-4">
          <Notice tone="good">{t("personalData.erased")}</Notice>
        </div>
      )}
      <SearchForm label={t("admin.search")} search={query.search} />
      <SortLinks
        columns={ACCOUNT_ORDERS.map((column) => ({ column, label: t(`admin.order-${column}`) }))}
        sort={sort}
        query={query}
      >
        {t("admin.shown", { total })}
      </SortLinks>
      <ul className="my-3 space-y-2">
        {accounts.map(({ id, name, email, isAdministrator, mayCreateCourses }) => (
          <li key={id} className="card flex flex-wrap items-start gap-2 sm:p-4">
            <div className="mr-auto min-w-0 basis-full sm:basis-auto">
              <Link href={`/admin/people/${id}`} className="link mr-2 font-semibold">
                {name}
              </Link>
              {mayCreateCourses && (
                <Badge tone="accent">
                  {t(isAdministrator ? "admin.administrator" : "admin.createsCourses")}
                </Badge>
              )}
              <span className="note block">{email}</span>
            </div>
            {!isAdministrator && (
              <ActionButton
                action={setMayCreateCourses.bind(null, id, !mayCreateCourses)}
                className="button button-small"
              >
                {t(mayCreateCourses ? "admin.forbid" : "admin.allow")}
              </ActionButton>
            )}
            <ActionButton action={makeResetLink.bind(null, id)} className="button button-small">
              {t(passwordsAllowed() ? "admin.resetLink" : "admin.signInLink")}
            </ActionButton>
          </li>
        ))}
      </ul>
      <Pager page={paged.page} pages={paged.pages} query={query} />
    </>
  );
});
