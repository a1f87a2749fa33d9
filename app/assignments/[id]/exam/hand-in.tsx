import { useTranslations } from "next-intl";
import { useEffect, useState } from "react";
import { Badge } from "@/app/_components/badge.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { isSaved } from "@/app/_components/question/draft-sync.ts";
import { desk } from "@/app/_components/question/use-draft.ts";
import { progressOn, type LiveQuestion } from "./exam-questions.ts";

const TONES = { blank: "bad", unreadable: "bad", begun: "warn", complete: "accent" } as const;

const CHECK_EVERY_MS = 15_000;

interface Props {
  attemptId: string;
  questions: readonly LiveQuestion[];
  onShow: (position: number) => void;
  onHandedIn: () => void;
}

/** The last look over the answers. Nothing is handed in until every one of them is on the server. */
export function HandIn({ attemptId, questions, onShow, onHandedIn }: Props) {
  const t = useTranslations("sitting");
  // Not a transition: one that waits for a lost reply would hold up every link, even after the receipt.
  const [sending, setSending] = useState(false);
  const [problem, setProblem] = useState<string>();

  const [unchecked, setUnchecked] = useState(false);
  const [variantIds] = useState(() => questions.map(({ variantId }) => variantId));

  // The list must show what will be marked, whichever tab or device it was written in.
  useEffect(() => {
    const check = () =>
      void desk.catchUp(attemptId).then((heard) => {
        setUnchecked(!heard);
        return desk.send(variantIds);
      });
    check();
    const timer = setInterval(() => document.hidden || check(), CHECK_EVERY_MS);
    window.addEventListener("online", check);
    return () => {
      clearInterval(timer);
      window.removeEventListener("online", check);
    };
  }, [attemptId, variantIds]);

  const savedSince = problem === t("saveFirst") && questions.every(isSaved);

  async function handIn() {
    if (sending) return;
    setProblem(undefined);
    setSending(true);
    const outcome = await desk.handIn(attemptId, variantIds).finally(() => setSending(false));
    if (outcome === "handed-in") onHandedIn();
    else if (typeof outcome === "object") setProblem(outcome.refused);
    else setProblem(t(outcome === "unsaved" ? "saveFirst" : "handInUnreachable"));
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
            {question.dropped ? (
              <Badge>{t("dropped")}</Badge>
            ) : (
              <Badge tone={TONES[progressOn(question)]}>{t(progressOn(question))}</Badge>
            )}
          </li>
        ))}
      </ol>
      {unchecked && <p className="note">{t("unchecked")}</p>}
      <p>{t("handInHelp")}</p>
      {problem && <Notice tone={savedSince ? "warn" : "bad"}>{savedSince ? t("savedNow") : problem}</Notice>}
      <button type="button" className="button button-primary" onClick={() => void handIn()}>
        {t(sending ? "handingIn" : "handIn")}
      </button>
    </div>
  );
}
