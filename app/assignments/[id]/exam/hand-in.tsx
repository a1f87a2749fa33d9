import { useTranslations } from "next-intl";
import { useState, useTransition } from "react";
import { Badge } from "@/app/_components/badge.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { sendJson } from "@/app/_components/send-json.ts";
import type { ExamClock } from "@/lib/coursework/attempts/sitting.ts";
import { isSaved, progressOn, type LiveQuestion } from "./exam-questions.ts";

const TONES = { blank: "bad", unreadable: "bad", begun: "warn", complete: "accent" } as const;

interface Props {
  attemptId: string;
  questions: readonly LiveQuestion[];
  onShow: (position: number) => void;
  onHandedIn: () => void;
}

/** The last look over the answers. Nothing is handed in until every one of them is on the server. */
export function HandIn({ attemptId, questions, onShow, onHandedIn }: Props) {
  const t = useTranslations("sitting");
  const [sending, startSending] = useTransition();
  const [problem, setProblem] = useState<string>();

  const savedSince = problem === t("saveFirst") && questions.every(isSaved);

  function handIn() {
    if (sending) return;
    setProblem(undefined);
    startSending(async () => {
      await Promise.all(questions.map(({ sync }) => sync.flush()));
      if (!questions.every(({ sync }) => isSaved(sync.snapshot))) return setProblem(t("saveFirst"));
      const reply = await sendJson<ExamClock>("POST", `/api/attempts/${attemptId}/hand-in`, {}).catch(() => ({
        refused: t("handInUnreachable"),
      }));
      if ("refused" in reply) return setProblem(reply.refused);
      startSending(onHandedIn);
    });
  }

  return (
    <div className="card max-w-2xl space-y-4">
      <ol>
        {questions.map((question) => (
          <li key={question.variantId} className="flex items-center justify-between gap-3 border-b py-2">
            <button
              type="button"
              className="link min-h-6 min-w-0 text-left"
              onClick={() => onShow(question.position)}
            >
              {question.position}. {question.title}
            </button>
            <Badge tone={TONES[progressOn(question)]}>{t(progressOn(question))}</Badge>
          </li>
        ))}
      </ol>
      <p>{t("handInHelp")}</p>
      {problem && <Notice tone={savedSince ? "warn" : "bad"}>{savedSince ? t("savedNow") : problem}</Notice>}
      <button type="button" className="button button-primary" onClick={handIn}>
        {t(sending ? "handingIn" : "handIn")}
      </button>
    </div>
  );
}
