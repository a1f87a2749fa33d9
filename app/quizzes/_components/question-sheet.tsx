"use client";

import { useState, type ReactNode } from "react";
import { PartInput } from "@/app/_components/answers/part-input.tsx";
import { GuidedSheet } from "@/app/_components/question/guided-sheet.tsx";
import { PartCard } from "@/app/_components/question/part-card.tsx";
import { Worksheet } from "@/app/_components/question/worksheet.tsx";
import { StepperView } from "@/app/_components/stepper/stepper.tsx";
import { askedParts, withPart } from "@/lib/browser/progress.ts";
import type { Answer } from "@/lib/exercises/parts/part.ts";
import type { WordedQuestion } from "@/lib/study/quiz/posing.ts";

/** The steps so far. One can look back, and no further forward. */
export function PausedStepper({
  pause: { replay, next },
  children,
}: {
  pause: NonNullable<WordedQuestion["pause"]>;
  children?: ReactNode;
}) {
  const last = replay.steps.length - 1;
  const [index, setIndex] = useState(last);
  return (
    <StepperView
      replay={replay}
      index={Math.min(index, last)}
      onGo={setIndex}
      movable={false}
      next={index >= last ? next : undefined}
    >
      {children}
    </StepperView>
  );
}

/** The problem as a phone shows it, round whatever is done about it. */
export function QuestionSheet({ question, children }: { question: WordedQuestion; children: ReactNode }) {
  const { sheet, pause } = question;
  if (!pause) return <Worksheet sheet={sheet}>{children}</Worksheet>;
  return (
    <GuidedSheet sheet={sheet}>
      <PausedStepper pause={pause}>
        <div className="space-y-3">{children}</div>
      </PausedStepper>
    </GuidedSheet>
  );
}

interface InputsProps {
  question: WordedQuestion;
  answer: Answer;
  onChange: (answer: Answer) => void;
}

export function Inputs({ question, answer, onChange }: InputsProps) {
  return askedParts(question.sheet.parts, answer).map((part, index) => (
    <PartCard key={part.id} part={part} index={index} showHelp={!question.pause || part.type !== "table"}>
      <PartInput
        part={part}
        value={answer[part.id]}
        onChange={(value) => onChange(withPart(answer, part.id, value))}
      />
    </PartCard>
  ));
}

/** What is entered in it goes nowhere. */
export function Preview({ question }: { question: WordedQuestion }) {
  const [answer, setAnswer] = useState(question.start);
  return (
    <QuestionSheet question={question}>
      <Inputs question={question} answer={answer} onChange={setAnswer} />
    </QuestionSheet>
  );
}
