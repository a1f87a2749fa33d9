"use client";

import { useTranslations } from "next-intl";
import { useState } from "react";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { StepperView } from "@/app/_components/stepper/stepper.tsx";
import type { Replay } from "@/lib/exercises/replay/replay.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import type { PausedRun } from "@/lib/study/quiz/content.ts";
import { projectRun } from "../actions.ts";

interface Props {
  replay: Spoken<Replay>;
  run: Omit<PausedRun, "step">;
  /** Those that the reader teaches. */
  courses: readonly { readonly id: string; readonly title: string }[];
}

/** The playground's stepper, from whose present step staff can put a question to the class. */
export function AskingStepper({ replay, run, courses }: Props) {
  const t = useTranslations("quizRoom");
  const [step, setStep] = useState(0);
  const [courseId, setCourseId] = useState(courses[0]?.id ?? "");
  return (
    <StepperView replay={replay} index={step} onGo={setStep}>
      {step < replay.steps.length - 1 && (
        <Form action={() => projectRun(courseId, { ...run, step })} className="flex flex-wrap gap-2">
          <Submit className="button button-small">{t("askClass")}</Submit>
          {courses.length > 1 && (
            <select
              aria-label={t("inCourse")}
              value={courseId}
              onChange={({ target }) => setCourseId(target.value)}
              className="input min-h-9 w-auto max-w-full py-1"
            >
              {courses.map(({ id, title }) => (
                <option key={id} value={id}>
                  {title}
                </option>
              ))}
            </select>
          )}
        </Form>
      )}
    </StepperView>
  );
}
