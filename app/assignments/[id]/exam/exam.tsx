"use client";

import { useTranslations } from "next-intl";
import {
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type ComponentProps,
} from "react";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { desk } from "@/app/_components/question/use-draft.ts";
import { ExamPaper } from "./exam-paper.tsx";
import type { ExamQuestion } from "./exam-questions.ts";

function watchStorage(listener: () => void) {
  window.addEventListener("storage", listener);
  return () => window.removeEventListener("storage", listener);
}

function Receipt({ home, variantIds }: { home: string; variantIds: readonly string[] }) {
  const t = useTranslations("sitting");
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  // Another tab may have been edited while the hand-in was on its way, or may be yet.
  const unsent = useSyncExternalStore(watchStorage, () => desk.holdsUnsent(variantIds));
  return (
    <div className="card max-w-2xl space-y-3">
      <h2 ref={heading} tabIndex={-1} className="outline-none">
        {t("received")}
      </h2>
      {unsent ? <Notice tone="bad">{t("receivedBut")}</Notice> : <p>{t("receivedHelp")}</p>}
      <Link href={home} replace className="button">
        {t("leave")}
      </Link>
    </div>
  );
}

interface Props extends Omit<ComponentProps<typeof ExamPaper>, "questions" | "onHandedIn"> {
  /** As text, which costs the server a tenth of what React's own encoding of so many small objects does. */
  questionsInJson: string;
}

/** The receipt needs no further request, at the very moment when the whole class is handing in. */
export function Exam({ questionsInJson, ...paper }: Props) {
  const questions = useMemo(() => JSON.parse(questionsInJson) as ExamQuestion[], [questionsInJson]);
  const [handedIn, setHandedIn] = useState(false);
  const onHandedIn = useCallback(() => setHandedIn(true), []);
  return handedIn ? (
    <Receipt home={paper.home} variantIds={questions.map(({ variantId }) => variantId)} />
  ) : (
    <ExamPaper {...paper} questions={questions} onHandedIn={onHandedIn} />
  );
}
