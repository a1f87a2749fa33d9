"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useEffect, useState } from "react";
import { Notice } from "@/app/_components/notice.tsx";
import { askServer, ASK_SOON_MS } from "./use-exam-clock.ts";

/** Stands in for the paper, and gives way to it as soon as the server lets this browser in. */
export function Barred({ attemptId, reason }: { attemptId: string; reason: string }) {
  const t = useTranslations("sitting");
  const router = useRouter();
  const [heard, setHeard] = useState<string>();
  useEffect(() => {
    async function ask() {
      const reply = await askServer(attemptId);
      if (reply && "barred" in reply) setHeard(reply.barred);
      else if (reply) router.refresh();
    }
    const timer = setInterval(() => void (document.hidden || ask()), ASK_SOON_MS);
    return () => clearInterval(timer);
  }, [attemptId, router]);
  return (
    <div className="max-w-2xl space-y-3">
      <Notice tone="bad">{heard ?? reason}</Notice>
      <p>{t("opensByItself")}</p>
    </div>
  );
}
