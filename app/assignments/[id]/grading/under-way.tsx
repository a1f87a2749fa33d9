import { getTranslations } from "next-intl/server";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import type { Actor } from "@/lib/access/actor.ts";
import { DRY_RUN } from "@/lib/coursework/grades/dry-run.ts";
import { REGRADE } from "@/lib/coursework/grades/regrade.ts";
import { findLatest, isFinished } from "@/lib/platform/jobs/jobs.ts";

/** The way back to a regrade's step, for an instructor who left its page. */
export async function UnderWay({ actor, assignmentId }: { actor: Actor; assignmentId: string }) {
  const job = await findLatest([DRY_RUN, REGRADE], actor, assignmentId);
  const applies = job?.kind === REGRADE.name;
  if (!job || (applies && job.state === "done")) return null;
  const t = await getTranslations("regrade");
  const running = !isFinished(job);
  return (
    <Notice tone={job.state === "refused" ? "warn" : "accent"}>
      <Link href={`?${applies ? "applying" : "dryRun"}=${job.id}`} className="link">
        {t(applies ? "lastRegrade" : "lastDryRun", { running: String(running) })}
      </Link>
    </Notice>
  );
}
