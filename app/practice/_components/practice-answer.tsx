"use client";

import { useEffect, useRef, useState, type ReactNode } from "react";
import { PartInput } from "@/app/_components/answers/part-input.tsx";
import { PartCard } from "@/app/_components/question/part-card.tsx";
import { useHydrated } from "@/app/_components/use-hydrated.ts";
import { askedParts } from "@/lib/browser/progress.ts";
import type { Answer, Part, PartAnswer } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";

/* Nothing hangs on practice, so the tab's own storage is enough to outlast a reload. It may be switched off. */

function recall(key: string): Answer {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "{}") as Answer;
  } catch {
    return {};
  }
}

function remember(key: string, answer: Answer): void {
  try {
    sessionStorage.setItem(key, JSON.stringify(answer));
  } catch {
    return;
  }
}

/** The widgets, and the answer as a field of the form round them. */
export function PracticeAnswer({ problemId, parts }: { problemId: string; parts: readonly Spoken<Part>[] }) {
  const key = `interleave.practice.${problemId}`;
  const [edited, setEdited] = useState<Answer>();
  const hydrated = useHydrated();
  const answer = edited ?? (hydrated ? recall(key) : {});

  function setPart(id: string, value: PartAnswer | undefined) {
    const others = Object.entries(answer).filter(([other]) => other !== id);
    const next = Object.fromEntries(value === undefined ? others : [...others, [id, value]]);
    setEdited(next);
    remember(key, next);
  }

  return (
    <>
      <input type="hidden" name="answer" value={JSON.stringify(answer)} />
      {askedParts(parts, answer).map((part, index) => (
        <PartCard key={part.id} part={part} index={index} showHelp>
          <PartInput part={part} value={answer[part.id]} onChange={(value) => setPart(part.id, value)} />
        </PartCard>
      ))}
    </>
  );
}

/** The button that was pressed has gone, so the focus comes here, and the view with it. */
export function Outcome({ children }: { children: ReactNode }) {
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => card.current?.focus(), []);
  return (
    <div
      ref={card}
      id="outcome"
      tabIndex={-1}
      className="card flex flex-wrap items-center justify-between gap-3 outline-none"
    >
      {children}
    </div>
  );
}
