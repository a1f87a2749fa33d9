import { getTranslations } from "next-intl/server";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { JobProgress } from "@/app/_components/jobs/job-progress.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { statusOf } from "@/app/_server/jobs.ts";
import type { Actor } from "@/lib/access/actor.ts";
import { INVITATION_MAIL } from "@/lib/people/rosters/invitation-mail.ts";
import { findLatest, isFinished, resultOf } from "@/lib/platform/jobs/jobs.ts";
import { mailSeats } from "../roster/actions.ts";

interface Props {
  actor: Actor;
  courseId: string;
  unmailed: number;
}

/** Mails the invitations that are left, follows that, and says how the last mailing ended. */
export async function ClassMailing({ actor, courseId, unmailed }: Props) {
  const t = await getTranslations("roster");
  const job = await findLatest([INVITATION_MAIL], actor, courseId);
  const status = job && (await statusOf(job));
  if (job && status && !isFinished(job)) {
    return <JobProgress key={job.id} job={status} label={t("mailing")} />;
  }
  const result = job?.state === "done" && resultOf(INVITATION_MAIL, job);
  return (
    <>
      {result && <Notice tone={result.bounced > 0 ? "warn" : "good"}>{t("mailed", result)}</Notice>}
      {unmailed > 0 && status?.reason && <Notice tone="bad">{status.reason}</Notice>}
      {unmailed > 0 && (
        <ActionButton action={mailSeats.bind(null, courseId, undefined)} className="button button-primary">
          {t("mailAll", { count: unmailed })}
        </ActionButton>
      )}
    </>
  );
}
