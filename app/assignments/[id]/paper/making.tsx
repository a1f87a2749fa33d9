import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { JobPanel } from "@/app/_server/job-panel.tsx";
import type { Address } from "@/app/_server/pages.tsx";
import type { Actor } from "@/lib/access/actor.ts";
import { PAPER_SET } from "@/lib/coursework/paper/sets.ts";
import { readJob, resultOf } from "@/lib/platform/jobs/jobs.ts";

type Query = Address<never>["query"];

const asParameters = (query: Query) =>
  new URLSearchParams(Object.entries(query).map(([name, value = ""]) => [name, value]));

/** Where to wait for a set's job, and then go on to what was asked for. */
export const whileMaking = (id: string, jobId: string, next: "print" | "export", query: Query) =>
  `/assignments/${id}/paper?${asParameters({ ...query, making: jobId, next })}`;

export async function followMaking(actor: Actor, id: string, { making = "", next, ...query }: Query) {
  const job = await readJob(actor, making);
  const t = await getTranslations("paper");
  if (!resultOf(PAPER_SET, job)) return <JobPanel job={job} label={t("making")} />;
  const here = `/assignments/${id}/paper`;
  if (next !== "export") redirect(`${here}/print?${asParameters(query)}`);
  return (
    <div className="space-y-3">
      <Notice tone="good">{t("made")}</Notice>
      <div className="flex flex-wrap gap-2">
        <a href={`${here}/export?${asParameters(query)}`} className="button button-primary">
          {t("downloadMade")}
        </a>
        <Link href={`${here}?${asParameters({ set: query.set })}`} className="button">
          {t("backToSet")}
        </Link>
      </div>
    </div>
  );
}
