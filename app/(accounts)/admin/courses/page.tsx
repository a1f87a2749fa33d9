import { getTranslations } from "next-intl/server";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { SearchForm } from "@/app/_components/lists/search-form.tsx";
import { SortLinks } from "@/app/_components/lists/sort-links.tsx";
import { page } from "@/app/_server/pages.tsx";
import { COURSE_ORDERS, listAllCourses } from "@/lib/people/courses/administration.ts";
import { AdminHeader } from "../admin-header.tsx";
import { CourseList } from "./course-list.tsx";

export default page(async (actor, { query }) => {
  const { courses, total, sort, ...paged } = await listAllCourses(actor, query.search ?? "", query);
  const t = await getTranslations("admin");
  return (
    <>
      <AdminHeader tab="/admin/courses" />
      <p className="mb-4 text-muted">{t("coursesIntro")}</p>
      <SearchForm label={t("searchCourses")} search={query.search} />
      <div className="max-w-3xl space-y-3">
        <SortLinks
          columns={COURSE_ORDERS.map((column) => ({ column, label: t(`order-${column}`) }))}
          sort={sort}
          query={query}
        >
          {t("coursesShown", { total })}
        </SortLinks>
        {total > 0 && (
          <div className="card">
            <CourseList courses={courses} />
          </div>
        )}
        <Pager page={paged.page} pages={paged.pages} query={query} />
      </div>{" "}
    </>
  );
});
