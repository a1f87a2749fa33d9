"use client";

import { useFormatter, useTranslations } from "next-intl";
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { TextArea, TextField } from "@/app/_components/forms/fields.tsx";
import { ActionButton, Form, Submit } from "@/app/_components/forms/form.tsx";
import { pointsFor, RUBRIC_KEYS, type Judgement } from "@/lib/browser/written.ts";
import type { AnswerOf } from "@/lib/coursework/written/marking.ts";
import type { QueueView } from "@/lib/coursework/written/view.ts";
import { nextAnswer, saveMark, stopMarking } from "../../written-actions.ts";

interface Props {
  target: AnswerOf;
  part: QueueView["part"];
  stored: Judgement & { comment: string };
  isMarked: boolean;
  text: ReactNode;
  rubricEditor: ReactNode;
  /** The problem, its key and the student's other answers. */
  children: ReactNode;
}

/** One answer and its mark. The keys work while the focus is anywhere in it, outside a field. */
export function MarkForm({ target, part, stored, isMarked, text, rubricEditor, children }: Props) {
  const t = useTranslations("written");
  const format = useFormatter();
  const [items, setItems] = useState(stored.items);
  const [adjustment, setAdjustment] = useState(String(stored.adjustment ?? ""));
  const desk = useRef<HTMLDivElement>(null);
  const save = useRef<HTMLButtonElement>(null);
  const skip = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    desk.current?.focus({ preventScroll: true });
    if (desk.current && desk.current.getBoundingClientRect().top < 0) desk.current.scrollIntoView();
  }, []);

  const toggle = (id: string) =>
    setItems((now) => (now.includes(id) ? now.filter((other) => other !== id) : [...now, id]));

  function press(event: KeyboardEvent) {
    const on = event.target as HTMLElement;
    const withControl = event.ctrlKey || event.metaKey;
    const key = event.key.toLowerCase();
    if (event.repeat || event.altKey || event.defaultPrevented) return;
    if (key === "enter") {
      if (!withControl && on.closest("a, button, summary, input, textarea")) return;
      event.preventDefault();
      save.current?.click();
    }
    if (withControl || on.matches("textarea, input:not([type=checkbox])")) return;
    if (key === "s") skip.current?.click();
    const item = part.rubric.find((_, index) => RUBRIC_KEYS[index] === key);
    if (item) toggle(item.id);
  }

  const points = pointsFor(part, { items, adjustment: Number(adjustment) || 0 });
  return (
    <div
      ref={desk}
      tabIndex={-1}
      onKeyDown={press}
      className="grid scroll-mt-4 grid-cols-1 items-start gap-4 outline-none lg:grid-cols-[minmax(0,1fr)_23rem] lg:grid-rows-[auto_1fr]"
    >
      {text}
      <div className="space-y-4 lg:sticky lg:top-4 lg:row-span-2 lg:max-h-[calc(100vh-2rem)] lg:overflow-y-auto">
        <section aria-label={t("rubric")} className="card space-y-3 sm:p-4">
          <Form action={saveMark.bind(null, target)} className="space-y-3">
            {part.rubric.length === 0 && <p className="note">{t("noItems")}</p>}
            <div className="space-y-1">
              {part.rubric.map(({ id, text, points }, index) => (
                <label
                  key={id}
                  className="flex cursor-pointer items-start gap-2 rounded-lg px-2 py-1.5 text-base hover:bg-wash has-checked:bg-accent-wash"
                >
                  <input
                    type="checkbox"
                    name="item"
                    value={id}
                    checked={items.includes(id)}
                    onChange={() => toggle(id)}
                    className="mt-0.5 size-5 shrink-0"
                  />
                  <kbd className="w-6 shrink-0 rounded border border-edge text-center font-mono text-sm leading-5.5 uppercase">
                    {RUBRIC_KEYS[index]}
                  </kbd>
                  <span className="min-w-0 grow wrap-anywhere">{text}</span>
                  <span className="font-semibold tabular-nums">
                    {format.number(points, { signDisplay: "exceptZero" })}
                  </span>
                </label>
              ))}
            </div>
            <div className="grid grid-cols-[7.5rem_1fr] items-end gap-3">
              <TextField
                label={t(part.rubric.length > 0 ? "adjustment" : "points")}
                name="adjustment"
                type="number"
                step="any"
                value={adjustment}
                onChange={({ target }) => setAdjustment(target.value)}
              />
              <p role="status" className="pb-2 text-right font-serif text-xl font-semibold">
                {t("total", { points, of: part.points })}
              </p>
            </div>
            <TextArea label={t("comment")} name="comment" rows={2} defaultValue={stored.comment} />
            <Submit ref={save} className="button button-primary w-full">
              {t(isMarked ? "save" : "saveAndNext")}
            </Submit>
          </Form>
          <div className="flex gap-2">
            {!isMarked && (
              <ActionButton
                ref={skip}
                action={nextAnswer.bind(null, target, target.id)}
                className="button button-small"
              >
                {t("skip")}
              </ActionButton>
            )}
            <ActionButton action={stopMarking.bind(null, target)} className="button button-small">
              {t(isMarked ? "cancel" : "stop")}
            </ActionButton>
          </div>
          <p className="note max-lg:hidden">{t("keys")}</p>
        </section>
        {rubricEditor}
      </div>
      {children}
    </div>
  );
}
