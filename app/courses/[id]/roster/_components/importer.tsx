"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import { CheckField, TextArea, TextField } from "@/app/_components/forms/fields.tsx";
import { JobProgress, type JobStatus } from "@/app/_components/jobs/job-progress.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { sendJson } from "@/app/_components/send-json.ts";
import type { Preview } from "@/lib/people/rosters/upload.ts";
import { Conflicts, type Resolutions } from "./conflicts.tsx";
import { PeopleTable } from "./people-table.tsx";
import { PreviewView, type Reading } from "./preview.tsx";

interface Read {
  readonly data: string;
  readonly reading: Reading;
  readonly preview: Preview;
}

function inBase64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(";base64,")[1] ?? "");
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}

export function Importer({ url, megabytes }: { url: string; megabytes: number }) {
  const t = useTranslations();
  const router = useRouter();
  const [pasted, setPasted] = useState("");
  const [read, setRead] = useState<Read>();
  const [resolutions, setResolutions] = useState<Resolutions>({});
  const [leaveOutProblems, setLeaveOut] = useState(false);
  const [notice, setNotice] = useState<{ tone: "good" | "bad"; text: string }>();
  const [job, setJob] = useState<JobStatus>();
  const [pending, startTransition] = useTransition();
  const complain = (text: string) => setNotice({ tone: "bad", text });

  const send = <Reply extends object>(method: "POST" | "PUT", body: object) =>
    sendJson<Reply>(method, method === "PUT" ? `${url}?follow` : url, body).catch(() => ({
      refused: t("widgets.unreachable"),
    }));

  /** What was agreed to for one preview does not carry over to another. */
  function show(data: string, reading: Reading, shown: Preview) {
    setRead({ data, reading, preview: shown });
    setLeaveOut(false);
    setResolutions({});
  }

  function preview(data: string, reading: Reading = {}) {
    setNotice(undefined);
    startTransition(async () => {
      const reply = await send<Preview>("POST", { data, ...reading });
      if ("refused" in reply) complain(reply.refused);
      else show(data, reading, reply);
    });
  }

  function open(blob: Blob | undefined) {
    if (!blob) return;
    if (blob.size > megabytes * 1e6) return complain(t("rosterForm.tooLarge", { megabytes }));
    inBase64(blob).then(preview, () => complain(t("rosterForm.unreadable")));
  }

  const conflicts = read?.preview.people.filter(({ status }) => status === "conflict") ?? [];
  const resolved = Object.fromEntries(conflicts.map(({ row }) => [row, resolutions[row] ?? "leaveOut"]));
  const leftOut = Object.values(resolved).filter((resolution) => resolution === "leaveOut").length;

  function conclude({ data, reading, preview: { revision } }: Read, { reason, result }: Partial<JobStatus>) {
    setJob(undefined);
    startTransition(async () => {
      if (reason) {
        const fresh = await send<Preview>("POST", { data, ...reading });
        if ("revision" in fresh && fresh.revision !== revision) show(data, reading, fresh);
        return complain(reason);
      }
      setRead(undefined);
      setPasted("");
      setNotice({
        tone: "good",
        text: t("rosterForm.imported", result as { added: number; changed: number }),
      });
      router.refresh();
    });
  }

  function confirm(agreed: Read) {
    setNotice(undefined);
    startTransition(async () => {
      const {
        data,
        reading,
        preview: { revision },
      } = agreed;
      const reply = await send<JobStatus>("PUT", {
        data,
        ...reading,
        leaveOutProblems,
        resolutions: resolved,
        revision,
      });
      if ("refused" in reply) conclude(agreed, { reason: reply.refused });
      else if (reply.state === "done" || reply.state === "refused") conclude(agreed, reply);
      else setJob(reply);
    });
  }

  if (read && job)
    return (
      <JobProgress job={job} label={t("rosterForm.importing")} onEnd={(ended) => conclude(read, ended)} />
    );

  const problems = read?.preview.problems.length ?? 0;
  return (
    <div aria-busy={pending} className="space-y-4">
      {read ? (
        <>
          <PreviewView
            preview={read.preview}
            onChange={(change) => preview(read.data, { ...read.reading, ...change })}
          />
          <Conflicts rows={conflicts} resolutions={resolved} onChange={setResolutions} />
          <PeopleTable people={read.preview.people} />
          {problems > 0 && (
            <CheckField
              label={t("rosterForm.leaveOut", { count: problems })}
              checked={leaveOutProblems}
              onChange={({ target }) => setLeaveOut(target.checked)}
            />
          )}
          <div className="flex flex-wrap gap-2">
            <button
              type="button"
              className="button button-primary"
              disabled={pending || read.preview.people.length === leftOut}
              onClick={() => confirm(read)}
            >
              {t("rosterForm.confirm", { count: read.preview.people.length - leftOut })}
            </button>
            <button type="button" className="button" onClick={() => setRead(undefined)}>
              {t("rosterForm.back")}
            </button>
          </div>
        </>
      ) : (
        <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
          <TextField
            label={t("rosterForm.file")}
            help={t("rosterForm.fileHelp")}
            type="file"
            onChange={({ target }) => open(target.files?.[0])}
          />
          <div className="space-y-2">
            <TextArea
              label={t("rosterForm.paste")}
              help={t("rosterForm.pasteHelp")}
              rows={3}
              value={pasted}
              onChange={({ target }) => setPasted(target.value)}
            />
            <button type="button" className="button" onClick={() => open(new Blob([pasted]))}>
              {t("rosterForm.preview")}
            </button>
          </div>
        </div>
      )}
      {notice && <Notice tone={notice.tone}>{notice.text}</Notice>}
    </div>
  );
}
