"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useState } from "react";
import type { Job } from "@/lib/platform/jobs/jobs.ts";
import { Notice } from "../notice.tsx";
import { sendJson } from "../send-json.ts";

const POLL_MS = 1000;

export interface JobStatus extends Pick<Job, "id" | "state" | "done" | "total" | "result"> {
  /** Why it was refused. */
  readonly reason?: string;
}

interface Props {
  job: JobStatus;
  /** What is being done, such as "Marking the answers again". */
  label: string;
  /** By default the page is shown afresh. */
  onEnd?: (job: JobStatus) => void;
}

/** Follows a job until it ends, through a restart of the server too. */
export function JobProgress({ job: first, label, onEnd }: Props) {
  const t = useTranslations("jobs");
  const router = useRouter();
  const [job, setJob] = useState(first);
  const [away, setAway] = useState(false);
  const end = useEffectEvent((ended: JobStatus) => (onEnd ? onEnd(ended) : router.refresh()));

  useEffect(() => {
    let timer = setTimeout(poll, POLL_MS / 2);
    let left = false;
    async function poll() {
      const reply = await sendJson<JobStatus>("GET", `/api/jobs/${first.id}`).catch(() => undefined);
      if (left) return;
      setAway(!reply);
      const now: JobStatus | undefined =
        reply && "refused" in reply
          ? { id: first.id, state: "refused", done: 0, total: 0, result: null, reason: reply.refused }
          : reply;
      if (now) setJob(now);
      if (now?.state === "done" || now?.state === "refused") end(now);
      else timer = setTimeout(poll, POLL_MS);
    }
    return () => {
      left = true;
      clearTimeout(timer);
    };
  }, [first.id]);

  if (job.reason) return <Notice tone="bad">{job.reason}</Notice>;
  const share = job.state === "done" ? 1 : job.total > 0 ? job.done / job.total : undefined;
  return (
    <div className="space-y-2">
      <p className="flex items-baseline justify-between gap-4">
        <span role="status" className="font-semibold">
          {label}
        </span>
        <span className="note whitespace-nowrap">
          {job.state === "waiting" ? t("waiting") : share !== undefined && t("share", { share })}
        </span>
      </p>
      <progress
        aria-label={label}
        value={share}
        className="block h-3 w-full appearance-none overflow-hidden rounded-full bg-accent-wash [&::-moz-progress-bar]:bg-accent indeterminate:[&::-moz-progress-bar]:bg-transparent [&::-webkit-progress-bar]:bg-accent-wash [&::-webkit-progress-value]:bg-accent"
      />
      <p className="note">{t(away ? "away" : "mayLeave")}</p>
    </div>
  );
}
