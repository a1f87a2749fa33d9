"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { Notice } from "@/app/_components/notice.tsx";
import { AnswerParts } from "@/app/_components/question/answer-parts.tsx";
import { isSaved } from "@/app/_components/question/draft-sync.ts";
import { SaveStatus, SaveTrouble } from "@/app/_components/question/save-status.tsx";
import { desk, useDrafts } from "@/app/_components/question/use-draft.ts";
import { Worksheet } from "@/app/_components/question/worksheet.tsx";
import type { ExamClock } from "@/lib/coursework/attempts/sitting.ts";
import { CorrectionList } from "../../_components/correction-list.tsx";
import { Countdown } from "./countdown.tsx";
import { leastSaved, typedSchedulesIn, type ExamQuestion } from "./exam-questions.ts";
import { ExamSteps } from "./exam-steps.tsx";
import { HandIn } from "./hand-in.tsx";
import { NewCorrections } from "./new-corrections.tsx";
import { RewordingNotice } from "./rewording-notice.tsx";
import { useExamClock } from "./use-exam-clock.ts";
import { useUnreadable } from "./use-unreadable.ts";

interface Props {
  attemptId: string;
  clock: ExamClock;
  questions: readonly ExamQuestion[];
  first: number;
  timeZone: string;
  /** Where to go once the time is up. */
  home: string;
  onHandedIn: () => void;
}

export function ExamPaper({ attemptId, clock, first, timeZone, home, onHandedIn, ...paper }: Props) {
  const t = useTranslations("sitting");
  const router = useRouter();
  const drafts = useDrafts(paper.questions);
  const turnedAway = drafts.some(({ save }) => save.status === "refused");
  const { seconds, finished, handedIn, dropped, rewordedAt, heard, barred, corrections } = useExamClock(
    attemptId,
    clock,
    turnedAway,
  );
  const [position, setPosition] = useState(first);
  const heading = useRef<HTMLHeadingElement>(null);

  // The question on show has its own echo, and is left out so as not to ask at every key.
  const unreadable = useUnreadable(
    drafts.filter((one) => one.position !== position).flatMap(typedSchedulesIn),
  );
  const questions = drafts.map((one) => ({
    ...one,
    dropped: dropped?.includes(one.variantId) ?? one.dropped,
    unreadable: typedSchedulesIn(one).some((text) => unreadable.has(text)),
  }));
  const current = questions[position - 1];
  const unsaved = questions.filter((question) => !isSaved(question)).map((question) => question.position);
  const worst = leastSaved(questions);
  const allSaved = unsaved.length === 0;
  const stopped = seconds === 0;

  // At zero the last edit goes at once, and when time is added, so does whatever was turned away.
  const [variantIds] = useState(() => questions.map(({ variantId }) => variantId));
  useEffect(() => void desk.send(variantIds), [variantIds, stopped, finished]);

  // A save that was refused off the network, or on a second device, goes again once the clock is let through.
  const sendRefused = useEffectEvent(() => {
    if (!finished) for (const { save, sync } of drafts) if (save.status === "refused") void sync.flush();
  });
  useEffect(() => sendRefused(), [heard]);

  // Meanwhile, another device may have had the exam.
  const wasBarred = useRef(false);
  useEffect(() => {
    if (wasBarred.current && !barred) void desk.catchUp(attemptId);
    wasBarred.current = barred !== undefined;
  }, [barred, attemptId]);

  // With work unsent the page stays, to say so and to send it if the exam is reopened.
  useEffect(() => {
    if (!finished) return;
    if (!allSaved || desk.holdsUnsent(variantIds)) void desk.findUnsent();
    // The clock can hear of a hand-in before the hand-in's own reply comes, and must lead to the same receipt.
    else if (handedIn) onHandedIn();
    else router.replace(home);
  }, [finished, handedIn, allSaved, variantIds, onHandedIn, router, home]);

  useEffect(() => {
    const catchUp = () => void (document.hidden || desk.catchUp(attemptId));
    window.addEventListener("visibilitychange", catchUp);
    return () => window.removeEventListener("visibilitychange", catchUp);
  }, [attemptId]);

  function show(next: number) {
    setPosition(next);
    history.replaceState(null, "", `?question=${next}`);
    heading.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }

  return (
    <div className="space-y-4 **:scroll-mb-32">
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <h2 ref={heading} tabIndex={-1} className="outline-none">
          {current ? `${current.position}. ${current.title}` : t("review")}{" "}
          {current && (
            <span className="note font-sans font-normal whitespace-nowrap">
              {current.dropped ? t("dropped") : t("points", { points: current.points })}
            </span>
          )}
        </h2>
        <ExamSteps questions={questions} current={position} onShow={show} />
      </div>
      <CorrectionList corrections={corrections} timeZone={timeZone} />
      <RewordingNotice questions={paper.questions} heardOf={rewordedAt} />
      {current ? (
        <Worksheet key={current.variantId} sheet={current.sheet}>
          {current.dropped && <Notice tone="warn">{t("droppedHelp")}</Notice>}
          <fieldset disabled={stopped} className="space-y-4">
            <AnswerParts
              parts={
                current.dropped
                  ? current.sheet.parts.map((part) => ({ ...part, points: undefined }))
                  : current.sheet.parts
              }
              answer={current.answer}
              sync={current.sync}
            />
          </fieldset>
          <div className="flex justify-end">
            <button type="button" className="button" onClick={() => show(position + 1)}>
              {t(position < questions.length ? "next" : "review")}
            </button>
          </div>
        </Worksheet>
      ) : (
        <HandIn attemptId={attemptId} questions={questions} onShow={show} onHandedIn={onHandedIn} />
      )}
      <div className="sticky bottom-0 z-20 space-y-2 pb-2">
        <NewCorrections corrections={corrections} />
        {barred ? (
          <Notice tone="bad">
            {barred} {t("keptHere")}
          </Notice>
        ) : stopped ? (
          <Notice tone={allSaved ? "accent" : "bad"}>
            {allSaved
              ? t("over")
              : t("overUnsaved", { count: unsaved.length, positions: unsaved.join(", ") })}
          </Notice>
        ) : worst?.save.status === "conflict" && worst !== current ? (
          <Notice tone="warn">
            <button type="button" className="link text-left" onClick={() => show(worst.position)}>
              {t("conflictElsewhere", { position: worst.position })}
            </button>
          </Notice>
        ) : (
          worst && <SaveTrouble save={worst.save} onResolve={(keep) => worst.sync.resolveConflict(keep)} />
        )}
        <div className="flex items-baseline gap-4 rounded-xl border border-edge bg-sheet px-4 py-1.5 shadow-lg">
          <Countdown seconds={seconds} />
          {worst && <SaveStatus save={worst.save} />}
        </div>
      </div>
    </div>
  );
}
