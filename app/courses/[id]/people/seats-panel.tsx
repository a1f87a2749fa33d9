import { getTranslations } from "next-intl/server";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { Meter } from "@/app/_components/meter.tsx";
import type { Directory } from "@/lib/people/rosters/directory.ts";
import { isMailConfigured } from "@/lib/platform/mail.ts";
import { mailSeats } from "../roster/actions.ts";

/** How many of the roster have joined, and the ways to invite the rest. */
export async function SeatsPanel({ directory: { course, totals } }: { directory: Directory }) {
  const t = await getTranslations("roster");
  const mails = isMailConfigured();
  return (
    <Panel
      title={t("count", { joined: totals.seatsTaken, count: totals.seats })}
      note={totals.seatsOpen > 0 ? t(mails ? "invitingByMail" : "invitingByLink") : undefined}
    >
      <Meter value={totals.seatsTaken} of={totals.seats} />
      {mails && totals.unmailed > 0 && (
        <ActionButton action={mailSeats.bind(null, course.id, undefined)} className="button button-primary">
          {t("mailAll", { count: totals.unmailed })}
        </ActionButton>
      )}
      {totals.seatsOpen > 0 && (
        <form method="post" action={`/courses/${course.id}/roster/links`}>
          <button className={mails ? "button" : "button button-primary"}>{t("downloadLinks")}</button>
        </form>
      )}
    </Panel>
  );
}
