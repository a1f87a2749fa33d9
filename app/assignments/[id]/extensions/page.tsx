import { getTranslations } from "next-intl/server";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { SortLinks } from "@/app/_components/lists/sort-links.tsx";
import { Time } from "@/app/_components/time.tsx";
import { page } from "@/app/_server/pages.tsx";
import { EXTENSION_ORDERS, listExtensions } from "@/lib/coursework/assignments/extension-list.ts";
import { AssignmentHeader } from "../../_components/assignment-header.tsx";
import { withdraw } from "../../time-actions.ts";
import { GrantPanel } from "./grant-panel.tsx";

export default page<"id">(async (actor, { params: { id }, query }) => {
  const list = await listExtensions(actor, id, query);
  const { assignment, extensions } = list;
  const t = await getTranslations("extensions");
  const { timeZone } = assignment.course;
  const isExam = assignment.mode === "exam";
  const search = query.search?.trim() ?? "";

  return (
    <>
      <AssignmentHeader assignment={assignment} tab="/extensions" />
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[2fr_3fr]">
        <GrantPanel list={list} search={search} />
        <div className="min-w-0 space-y-3">
          {extensions.length === 0 ? (
            <Empty>{t(search ? "noneMatching" : "none")}</Empty>
          ) : (
            <>
              <SortLinks
                columns={EXTENSION_ORDERS.map((column) => ({ column, label: t(`order-${column}`) }))}
                sort={list.sort}
                query={query}
              >
                {t("count", { count: list.count })}
              </SortLinks>
              <ul className="card divide-y py-2 sm:py-2">
                {extensions.map(({ id: extensionId, name, section, dueAt, limitMinutes }) => {
                  const holder = name ?? t("section", { section: section ?? "" });
                  return (
                    <li key={extensionId} className="flex items-center justify-between gap-4 py-3">
                      <span className="min-w-0">
                        <span className="block font-semibold">{holder}</span>
                        <span className="note">
                          {limitMinutes !== null && `${t("limit", { minutes: limitMinutes })} · `}
                          {t("until")} <Time of={dueAt} zone={timeZone} />
                        </span>
                      </span>
                      <ActionButton
                        action={withdraw.bind(null, id, extensionId)}
                        confirm={t(isExam ? "withdrawExamConfirm" : "withdrawConfirm", { holder })}
                        aria-label={t("withdrawFrom", { holder })}
                        className="button button-small"
                      >
                        {t("withdraw")}
                      </ActionButton>
                    </li>
                  );
                })}
              </ul>
              <Pager page={list.page} pages={list.pages} query={query} />
              <Link
                href={`/courses/${assignment.courseId}/grades/log?assignment=${assignment.id}`}
                className="link inline-block text-base"
              >
                {t("history")}
              </Link>
            </>
          )}
        </div>
      </div>
    </>
  );
});
