import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { JobPanel } from "@/app/_server/job-panel.tsx";
import type { Address } from "@/app/_server/pages.tsx";
import type { Actor } from "@/lib/access/actor.ts";
import { startDryRun, viewDryRun } from "@/lib/coursework/grades/dry-run.ts";
import { listOldKeyMarks } from "@/lib/coursework/grades/outdated.ts";
import { REGRADE } from "@/lib/coursework/grades/regrade.ts";
import type { AssignmentOfActor } from "@/lib/coursework/terms/access.ts";
import { jsonIn } from "@/lib/platform/http/api.ts";
import { isFinished, readJob, resultOf, waitForJob } from "@/lib/platform/jobs/jobs.ts";
import { asProblem } from "@/lib/platform/refusal.ts";
import { DryRun } from "./dry-run.tsx";

type Query = Address<never>["query"];

async function showDryRun(actor: Actor, { id, courseId }: AssignmentOfActor, jobId: string, page?: string) {
  const job = await readJob(actor, jobId);
  const t = await getTranslations("regrade");
  if (!isFinished(job)) return <JobPanel job={job} label={t("markingAgain")} />;
  const preview = await viewDryRun(actor, id, jobId, page);
  const keyInForce = (await listOldKeyMarks(actor, courseId)).some(
    (one) => one.id === id && (preview.order.position ?? one.position) === one.position,
  );
  return <DryRun preview={preview} keyInForce={keyInForce} />;
}

async function showRegrade(actor: Actor, { id, courseId }: AssignmentOfActor, jobId: string) {
  const job = await readJob(actor, jobId);
  if (resultOf(REGRADE, job)) redirect(`/courses/${courseId}/grades/log?assignment=${id}`);
  return <JobPanel job={job} label={(await getTranslations("regrade"))("applying")} />;
}

/** The step of a regrade that the address names, if any. Each has its own address, so a reload starts nothing. */
export async function regradeStep(
  actor: Actor,
  assignment: AssignmentOfActor,
  query: Query,
): Promise<ReactNode> {
  const here = `/assignments/${assignment.id}/grading`;
  if (query.regrade) {
    const jobId = await startDryRun(actor, assignment.id, {
      position: query.regrade === "all" ? null : Number(query.regrade),
      neverLower: query.neverLower === "on",
      key: query.key === undefined ? undefined : jsonIn(query.key),
    });
    await waitForJob(actor, jobId);
    redirect(`${here}?dryRun=${jobId}`);
  }
  const step = query.applying
    ? showRegrade(actor, assignment, query.applying)
    : query.dryRun && showDryRun(actor, assignment, query.dryRun, query.page);
  if (!step) return undefined;
  const shown = await step.catch(asProblem);
  if (!("problem" in shown)) return shown;
  const t = await getTranslations("regrade");
  const { text } = await requestSpeaker();
  const { key } = shown.problem;
  const isSpent = !query.applying && key === "regrade.outOfDate";
  return (
    <div className="space-y-3">
      <Notice tone="warn">
        {key === "refusal.notFound" ? t("forgotten") : isSpent ? t("spent") : text(shown.problem)}
      </Notice>
      <Link href={here} className="button">
        {t("back")}
      </Link>
    </div>
  );
}
