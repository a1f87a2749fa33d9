import { getTranslations } from "next-intl/server";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Empty, Panel } from "@/app/_components/layout/sections.tsx";
import { page } from "@/app/_server/pages.tsx";
import { loadLmsOverview } from "@/lib/people/lms/overview.ts";
import { CourseHeader } from "../../_components/course-header.tsx";
import { choose, untie } from "./actions.ts";
import { KeepFresh } from "./keep-fresh.tsx";
import { Column } from "./column.tsx";
import { Roster } from "./roster.tsx";

export default page<"id">(async (actor, { params, query }) => {
  const { course, contexts, anyPlatform } = await loadLmsOverview(actor, params.id, query);
  const t = await getTranslations("lms");
  const sending = contexts
    .flatMap(({ links }) => links)
    .some(({ counts, gone }) => !gone && counts?.some(({ state }) => state === "waiting"));
  return (
    <>
      <CourseHeader course={course} tab="/lms" />
      {sending && <KeepFresh seconds={10} />}
      {contexts.length === 0 && <Empty>{t(anyPlatform ? "untied" : "noPlatform")}</Empty>}
      <div className="max-w-3xl space-y-6">
        {contexts.map((context) => {
          const {
            id,
            title,
            platform,
            links,
            choices: { zeroForMissing },
          } = context;
          return (
            <Panel key={id} title={title} note={platform}>
              <Roster course={course} context={context} />
              <h3 className="eyebrow border-t pt-4">{t("grades")}</h3>
              <p className="note">{t("gradesNote")}</p>
              <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
                <p className="text-base">{t(zeroForMissing ? "zeroesOn" : "zeroesOff")}</p>
                <ActionButton
                  action={choose.bind(null, id, { zeroForMissing: !zeroForMissing })}
                  confirm={t(zeroForMissing ? "stopZeroesConfirm" : "sendZeroesConfirm")}
                  className="button button-small"
                >
                  {t(zeroForMissing ? "stopZeroes" : "sendZeroes")}
                </ActionButton>
              </div>
              {links.map((link) => (
                <Column key={link.id} link={link} zone={course.timeZone} />
              ))}
              <div className="border-t pt-4">
                <ActionButton
                  action={untie.bind(null, id)}
                  confirm={t("untieConfirm")}
                  className="button button-small"
                >
                  {t("untie")}
                </ActionButton>
              </div>
            </Panel>
          );
        })}
      </div>
    </>
  );
});
