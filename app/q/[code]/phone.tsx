"use client";

import { useTranslations } from "next-intl";
import { useState } from "react";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { useReply } from "@/app/assignments/_editor/requests.ts";
import { usePolling } from "@/app/_components/use-polling.ts";
import type { PollOnPhone, QuizState } from "@/lib/study/quiz/voting.ts";
import { Ballot } from "./ballot.tsx";

const REFRESH_MS = { running: 2000, ended: 20_000 };

function Poll({
  state,
  poll,
  userId,
}: {
  state: QuizState;
  poll: NonNullable<QuizState["poll"]>;
  userId: string;
}) {
  const t = useTranslations("quizRoom");
  // The address changes with the solution's showing only so that it is asked for again.
  const { reply, refused } = useReply<PollOnPhone>(
    `/api/polls/${poll.id}/sheet${poll.phase === "revealed" ? "?again" : ""}`,
  );
  if (!reply) return <Empty>{refused ?? t("loading")}</Empty>;
  return <Ballot {...state} poll={poll} sheet={reply} memory={`interleave.quiz.${userId}.${poll.id}`} />;
}

interface Props {
  quizId: string;
  userId: string;
  counts: boolean;
  initial: QuizState;
}

export function Phone({ quizId, userId, counts, initial }: Props) {
  const t = useTranslations("quizRoom");
  const [state, setState] = useState(initial);
  const { ended, poll } = state;
  const trouble = usePolling(
    `/api/quizzes/${quizId}/state`,
    REFRESH_MS[ended ? "ended" : "running"],
    setState,
  );
  if (trouble?.refused) return <Notice tone="bad">{trouble.refused}</Notice>;
  return (
    <div className="space-y-3">
      {trouble && <Notice tone="warn">{t("offline")}</Notice>}
      {ended && <Notice>{t("wait-ended")}</Notice>}
      {poll ? (
        <Poll key={poll.id} state={state} poll={poll} userId={userId} />
      ) : (
        !ended && <Empty>{t("wait-none")}</Empty>
      )}
      <p className="note">
        {t("anonymous")} {counts && t("forCredit")}
      </p>
    </div>
  );
}
