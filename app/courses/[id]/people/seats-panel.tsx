import { getTranslations } from "next-intl/server";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { Meter } from "@/app/_components/meter.tsx";
import type { Actor } from "@/lib/access/actor.ts";
import type { Directory } from "@/lib/people/rosters/directory.ts";
import { isMailConfigured } from "@/lib/platform/mail.ts";
import { ClassMailing } from "./class-mailing.tsx";

/** How many of the roster have joined, and the ways to invite the rest. */
export async function SeatsPanel({
  actor,
  directory: { course, totals },
}: {
  actor: Actor;
  directory: Directory;
}) {
  const t = await getTranslations("roster");
  const mails = isMailConfigured();
  return (
    <Panel
      title={t("count", { joined: totals.seatsTaken, count: totals.seats })}
      note={totals.seatsOpen > 0 ? t(mails ? "invitingByMail" : "invitingByLink") : undefined}
    >
      <Meter value={totals.seatsTaken} of={totals.seats} />
      {mails && totals.seatsOpen > 0 && (
        <ClassMailing actor={actor} courseId={course.id} unmailed={totals.unmailed} />
      )}
      {totals.seatsOpen > 0 && (
        <form method="post" action={`/courses/${course.id}/roster/links`}>
          <button className={mails ? "button" : "button button-primary"}>{t("downloadLinks")}</button>
        </form>
      )}
    </Panel>
  );
}
