import "server-only";
import type { Job } from "@/lib/platform/jobs/jobs.ts";
import { JobProgress } from "../_components/jobs/job-progress.tsx";
import { ClientMessages } from "./client-messages.tsx";
import { statusOf } from "./jobs.ts";

/** An unfinished job on a page, which is shown afresh when the job ends. */
export async function JobPanel({ job, label }: { job: Job; label: string }) {
  return (
    <div className="card">
      <ClientMessages also={["jobs"]}>
        <JobProgress key={job.id} job={await statusOf(job)} label={label} />
      </ClientMessages>
    </div>
  );
}
