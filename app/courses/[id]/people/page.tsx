import { getTranslations } from "next-intl/server";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { SortLinks } from "@/app/_components/lists/sort-links.tsx";
import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { page } from "@/app/_server/pages.tsx";
import { PEOPLE_ORDERS, listPeople } from "@/lib/people/rosters/directory.ts";
import { MOST_MEGABYTES } from "@/lib/people/rosters/grid.ts";
import { CourseHeader } from "../../_components/course-header.tsx";
import { Invitation } from "../../_components/invitation.tsx";
import { RosterOnlyOffer } from "../../_components/roster-only-offer.tsx";
import { Importer } from "../roster/_components/importer.tsx";
import { AddStaff } from "./add-staff.tsx";
import { PeopleFilters } from "./people-filters.tsx";
import { PersonRow } from "./person-row.tsx";
import { SeatsPanel } from "./seats-panel.tsx";

export default page<"id">(async (actor, { params: { id }, query: { import: importing, ...query } }) => {
  const directory = await listPeople(actor, id, query);
  const { course, people, totals, sort, count } = directory;
  const t = await getTranslations();
  const teaches = course.role === "instructor";

  return (
    <>
      <CourseHeader
        course={course}
        tab="/people"
        actions={
          <a href="#inviting" className="button lg:hidden">
            {t("people.invite")}
          </a>
        }
      />
      {teaches && (
        <details open={importing !== undefined} className="card mb-6 py-0 open:pb-5 sm:py-0 sm:open:pb-5">
          <summary className="py-3 font-semibold text-accent">{t("roster.import")}</summary>
          <p className="note mb-4">{t("roster.importHelp")}</p>
          <ClientMessages also={["rosterForm"]}>
            <Importer url={`/courses/${id}/roster/import`} megabytes={MOST_MEGABYTES} />
          </ClientMessages>
        </details>
      )}
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[2fr_1fr]">
        <section className="min-w-0 space-y-3">
          <h2>
            {t("course.students", { count: totals.students })}{" "}
            <span className="note font-sans font-normal">{t("people.staff", { count: totals.staff })}</span>
          </h2>
          <PeopleFilters directory={directory} query={query} />
          {people.length === 0 ? (
            <Empty>
              <p>{t("people.noMatch")}</p>
              <Link href={`/courses/${id}/people`} className="link">
                {t("people.showAll")}
              </Link>
            </Empty>
          ) : (
            <>
              <SortLinks
                columns={PEOPLE_ORDERS.map((column) => ({ column, label: t(`people.${column}`) }))}
                sort={sort}
                query={query}
              >
                {t("people.count", { count })}
              </SortLinks>
              <ul className="card divide-y overflow-hidden p-0 sm:p-0">
                {people.map((line) => (
                  <PersonRow key={line.userId ?? line.seatId} course={course} line={line} />
                ))}
              </ul>
            </>
          )}
          <Pager page={directory.page} pages={directory.pages} query={query} />
          <p className="note">{t("course.rolesHelp")}</p>
        </section>
        <div id="inviting" className="min-w-0 space-y-4">
          {teaches && totals.seats > 0 && <SeatsPanel actor={actor} directory={directory} />}
          {teaches && totals.seats > 0 && <RosterOnlyOffer course={course} />}
          <Invitation course={course} />
          {teaches && <AddStaff courseId={id} />}
        </div>
      </div>
    </>
  );
});
