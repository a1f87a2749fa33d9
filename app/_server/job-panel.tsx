import "server-only";
import type { Job } from "@/lib/platform/jobs/jobs.ts";
import { JobProgress } from "../_components/jobs/job-progress.tsx";
import { statusOf } from "./jobs.ts";

/** An unfinished job on a page, which is shown afresh when the job ends. */
export async function JobPanel({ job, label }: { job: Job; label: string }) {
  return (
    <div className="card">
      <JobProgress key={job.id} job={await statusOf(job)} label={label} />
    </div>
  );
}
