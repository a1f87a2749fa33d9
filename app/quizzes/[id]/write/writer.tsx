"use client";

import { useTranslations } from "next-intl";
import { useMemo } from "react";
import { Form, Submit, type Outcome } from "@/app/_components/forms/form.tsx";
import { useTabMemory } from "@/app/_components/use-tab-memory.ts";
import { AddQuestion } from "@/app/assignments/_editor/add-question.tsx";
import type { KindOffer } from "@/app/assignments/_editor/catalogue.ts";
import { CatalogueOfCourse } from "@/app/assignments/_editor/course-context.ts";
import { QuestionEditor } from "@/app/assignments/_editor/question-editor.tsx";
import type { QuestionDesign } from "@/lib/coursework/questions/plan.ts";

interface Props {
  courseId: string;
  kinds: readonly KindOffer[];
  /** What is typed outlasts a reload under this name. */
  draftName: string;
  initial: QuestionDesign | null;
  onKeep: (design: unknown) => Promise<Outcome>;
}

/** The assignment editor's pieces, for one question. */
export function Writer({ courseId, kinds, draftName, initial, onKeep }: Props) {
  const t = useTranslations("quizRoom");
  const catalogue = useMemo(() => ({ courseId, kinds }), [courseId, kinds]);
  const [{ design }, keep] = useTabMemory(`interleave.poll.${draftName}`, { design: initial });
  return (
    <CatalogueOfCourse value={catalogue}>
      {design ? (
        <div data-wide className="space-y-4">
          <Form action={() => onKeep(design)} className="flex flex-wrap gap-2">
            <Submit>{t("keep")}</Submit>
            <button type="button" className="button" onClick={() => keep({ design: null })}>
              {t("startOver")}
            </button>
          </Form>
          <QuestionEditor
            design={design}
            frozen={false}
            onChange={(change) => keep({ design: { ...design, ...change } })}
          />
        </div>
      ) : (
        <AddQuestion reuses={false} onAdd={(added) => keep({ design: added })} />
      )}
    </CatalogueOfCourse>
  );
}
