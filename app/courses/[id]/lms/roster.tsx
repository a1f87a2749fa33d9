import { useTranslations } from "next-intl";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { Time } from "@/app/_components/time.tsx";
import type { LmsOverview } from "@/lib/people/lms/overview.ts";
import { choose, connectMatches, syncNow } from "./actions.ts";

const BUTTON = "button button-small";

/** How far the roster follows the LMS's. */
export function Roster({
  course,
  context,
}: {
  course: LmsOverview["course"];
  context: LmsOverview["contexts"][number];
}) {
  const t = useTranslations("lms");
  const { id, hasRoster, syncedAt, syncFailing, matches, departed, paging } = context;
  const { autoSync } = context.choices;
  return (
    <>
      <h3 className="eyebrow">{t("roster")}</h3>
      <p className="note">
        {autoSync && `${t("syncsHourly")} `}
        {t(!hasRoster ? "noRoster" : syncedAt ? "syncedAt" : "neverSynced")}{" "}
        {syncedAt && <Time of={syncedAt} zone={course.timeZone} />}
      </p>
      {syncFailing && <Notice tone="warn">{t("syncFailing")}</Notice>}
      {hasRoster && (
        <div className="flex flex-wrap items-start gap-2">
          <ActionButton action={syncNow.bind(null, id)} className={BUTTON}>
            {t("sync")}
          </ActionButton>
          <ActionButton action={choose.bind(null, id, { autoSync: !autoSync })} className={BUTTON}>
            {t(autoSync ? "stopSyncing" : "syncHourly")}
          </ActionButton>
        </div>
      )}
      {matches > 0 && (
        <Notice tone="accent">
          <p className="mb-2">{t("matches", { count: matches })}</p>
          <ActionButton
            action={connectMatches.bind(null, id)}
            confirm={t("connectConfirm")}
            className={BUTTON}
          >
            {t("connectMatches")}
          </ActionButton>
        </Notice>
      )}
      {departed.length > 0 && (
        <Notice tone="warn">
          {t("departed", { names: departed.join("; ") })}{" "}
          <Link href={`/courses/${course.id}/people`} className="link">
            {t("removeThem")}
          </Link>
          <Pager {...paging} query={{ list: id }} />
        </Notice>
      )}
    </>
  );
}
