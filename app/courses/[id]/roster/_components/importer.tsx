"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import { CheckField, TextArea, TextField } from "@/app/_components/forms/fields.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { sendJson } from "@/app/_components/send-json.ts";
import type { ColumnRole } from "@/lib/browser/roster-columns.ts";
import { PreviewView, type Preview } from "./preview.tsx";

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
  const [read, setRead] = useState<{ data: string; preview: Preview }>();
  const [leaveOutProblems, setLeaveOut] = useState(false);
  const [notice, setNotice] = useState<{ tone: "good" | "bad"; text: string }>();
  const [pending, startTransition] = useTransition();
  const complain = (text: string) => setNotice({ tone: "bad", text });

  function send<Reply extends object>(method: "POST" | "PUT", body: object, then: (reply: Reply) => void) {
    setNotice(undefined);
    startTransition(async () => {
      const reply = await sendJson<Reply>(method, url, body).catch(() => ({
        refused: t("widgets.unreachable"),
      }));
      if ("refused" in reply) complain(reply.refused);
      else then(reply);
    });
  }

  const preview = (data: string, roles?: ColumnRole[]) =>
    send<Preview>("POST", { data, roles }, (reply) => {
      setRead({ data, preview: reply });
      setLeaveOut(false);
    });

  function open(blob: Blob | undefined) {
    if (!blob) return;
    if (blob.size > megabytes * 1e6) return complain(t("rosterForm.tooLarge", { megabytes }));
    inBase64(blob).then(preview, () => complain(t("rosterForm.unreadable")));
  }

  function confirm({ data, preview: { columns } }: NonNullable<typeof read>) {
    send<{ added: number; changed: number }>(
      "PUT",
      { data, roles: columns.map(({ role }) => role), leaveOutProblems },
      (counts) => {
        setRead(undefined);
        setPasted("");
        setNotice({ tone: "good", text: t("rosterForm.imported", counts) });
        router.refresh();
      },
    );
  }

  const problems = read?.preview.problems.length ?? 0;
  return (
    <div aria-busy={pending} className="space-y-4">
      {read ? (
        <>
          <PreviewView preview={read.preview} onRoles={(roles) => preview(read.data, roles)} />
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
              disabled={pending}
              onClick={() => confirm(read)}
            >
              {t("rosterForm.confirm", { count: read.preview.people.length })}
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
