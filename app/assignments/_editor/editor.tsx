"use client";

import { useTranslations } from "next-intl";
import { useMemo, useRef, useState, type ComponentProps } from "react";
import { Notice } from "@/app/_components/notice.tsx";
import type { EditorState } from "@/lib/coursework/editor/saving.ts";
import type { QuestionDesign } from "@/lib/coursework/questions/plan.ts";
import { AddQuestion } from "./add-question.tsx";
import { moved, type KindOffer } from "./catalogue.ts";
import { CatalogueOfCourse } from "./course-context.ts";
import { ToolButton } from "./controls.tsx";
import { Outline, type Place } from "./outline.tsx";
import { QuestionEditor } from "./question-editor.tsx";
import { SaveBar } from "./save-bar.tsx";
import { TermsFields } from "./terms-fields.tsx";
import { useEditor } from "./use-editor.ts";

/** The questions of one pool share their points and how many are drawn. */
function withChange(questions: readonly QuestionDesign[], index: number, change: Partial<QuestionDesign>) {
  const changed = questions.map((question, at) => (at === index ? { ...question, ...change } : question));
  const { pool, points = 0 } = changed[index] ?? {};
  return changed.map((question) =>
    pool && question.pool?.name === pool.name ? { ...question, pool, points } : question,
  );
}

interface ToolsProps {
  index: number;
  count: number;
  onMove: (to: number) => void;
  onDuplicate: () => void;
  onRemove: () => void;
}

function QuestionTools({ index, count, onMove, onDuplicate, onRemove }: ToolsProps) {
  const t = useTranslations();
  const named = { number: index + 1 };
  const mover = (to: number) => (to >= 0 && to < count ? () => onMove(to) : undefined);
  return (
    <>
      <ToolButton sign="↑" label={t("editor.moveUp", named)} onClick={mover(index - 1)} />
      <ToolButton sign="↓" label={t("editor.moveDown", named)} onClick={mover(index + 1)} />
      <button
        type="button"
        aria-label={t("writing.duplicateNamed", named)}
        onClick={onDuplicate}
        className="button button-small"
      >
        {t("writing.duplicate")}
      </button>
      <ToolButton sign="×" label={t("editor.remove", named)} onClick={onRemove} />
    </>
  );
}

interface Props extends Pick<
  ComponentProps<typeof TermsFields>,
  "settings" | "timeZone" | "playgroundOpen" | "address"
> {
  courseId: string;
  kinds: readonly KindOffer[];
  initial: EditorState;
}

export function Editor({ courseId, kinds, initial, ...terms }: Props) {
  const t = useTranslations();
  const catalogue = useMemo(() => ({ courseId, kinds }), [courseId, kinds]);
  const editor = useEditor(courseId, initial);
  const { document, started, sync } = editor;
  const { questions } = document;
  // `visit` tells one question's stay in the editor from the next, while a move keeps it.
  const [{ wanted, visit }, setPlace] = useState<{ wanted: Place; visit: number }>({ wanted: 0, visit: 0 });
  const [removed, setRemoved] = useState<{ index: number; design: QuestionDesign }>();
  const pane = useRef<HTMLDivElement>(null);
  const place = typeof wanted === "number" && !questions[wanted] ? "add" : wanted;
  const design = typeof place === "number" ? questions[place] : undefined;

  function go(to: Place) {
    setPlace({ wanted: to, visit: visit + 1 });
    if ((pane.current?.getBoundingClientRect().top ?? 0) < 0) pane.current?.scrollIntoView();
  }

  function insert(index: number, added: QuestionDesign) {
    sync.edit({ questions: questions.toSpliced(index, 0, added) });
    setRemoved(undefined);
    go(index);
    pane.current?.focus({ preventScroll: true });
  }

  function move(from: number, to: number) {
    sync.edit({ questions: moved(questions, from, to) });
    setPlace({ wanted: to, visit: from === place ? visit : visit + 1 });
  }

  function remove(index: number, going: QuestionDesign) {
    sync.edit({ questions: questions.toSpliced(index, 1) });
    setRemoved({ index, design: going });
    go(Math.max(0, Math.min(index, questions.length - 2)));
    pane.current?.focus({ preventScroll: true });
  }

  return (
    <CatalogueOfCourse value={catalogue}>
      <div data-wide>
        <SaveBar editor={editor} />
        <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[11rem_1fr] xl:grid-cols-[13rem_1fr]">
          <Outline questions={questions} place={place} frozen={started} onGo={go} onMove={move} />
          <div ref={pane} tabIndex={-1} className="min-w-0 scroll-mt-20 space-y-4 outline-none">
            {started && <Notice>{t("editor.frozen")}</Notice>}
            {removed && (
              <Notice>
                {t("writing.removed", { number: removed.index + 1 })}{" "}
                <button type="button" onClick={() => insert(removed.index, removed.design)} className="link">
                  {t("writing.undo")}
                </button>
              </Notice>
            )}
            {place === "add" && <AddQuestion onAdd={(added) => insert(questions.length, added)} />}
            {place === "terms" && (
              <TermsFields
                {...terms}
                values={document}
                frozen={started}
                onChange={(change) => sync.edit(change)}
              />
            )}
            {typeof place === "number" && design && (
              <QuestionEditor
                key={visit}
                number={place + 1}
                design={design}
                assignment={document}
                frozen={started}
                tools={
                  <QuestionTools
                    index={place}
                    count={questions.length}
                    onMove={(to) => move(place, to)}
                    onDuplicate={() => insert(place + 1, design)}
                    onRemove={() => remove(place, design)}
                  />
                }
                onChange={(change) => sync.edit({ questions: withChange(questions, place, change) })}
              />
            )}
          </div>
        </div>
      </div>
    </CatalogueOfCourse>
  );
}
