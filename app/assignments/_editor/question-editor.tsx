import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { TextField } from "@/app/_components/forms/fields.tsx";
import type { EditorDocument } from "@/lib/coursework/editor/document.ts";
import type { Examination } from "@/lib/coursework/editor/examination.ts";
import type { Offers } from "@/lib/coursework/editor/offers.ts";
import type { AskPlan, QuestionDesign } from "@/lib/coursework/questions/plan.ts";
import { AddAsk } from "./add-ask.tsx";
import { AskCard } from "./ask-card.tsx";
import { moved, useCatalogue } from "./catalogue.ts";
import { FormatButtons } from "./concept/format-buttons.tsx";
import { NumberField, ToolButton } from "./controls.tsx";
import { DealingFields } from "./dealing-fields.tsx";
import { MarkdownField } from "./markdown/markdown-field.tsx";
import type { OfferedPart } from "./part-picker.tsx";
import { Remarks, type Remark } from "./remarks.tsx";
import { editorUrl, useReply } from "./requests.ts";
import { Sample } from "./sample.tsx";
import { SubjectFields } from "./subject-fields.tsx";
import { WrittenFields } from "./written-fields.tsx";

/** What the server makes of the question as it stands. */
function useExamination(design: QuestionDesign, closedBook: boolean) {
  const { courseId } = useCatalogue();
  const [samples, setSamples] = useState(1);
  const { schedule, asks } = design;
  const hasText = Boolean(schedule?.trim());
  const canSample = asks.length > 0 && (hasText || schedule === undefined);
  const examined = useReply<Examination>(canSample ? editorUrl(courseId, "sample") : undefined, {
    design,
    seed: `sample ${samples}`,
    closedBook,
  });
  const offered = useReply<Offers>(hasText ? editorUrl(courseId, "offers") : undefined, { text: schedule });
  const { fault, doubts = [] } = offered.reply ?? {};
  const onText: Remark[] = fault
    ? [{ ...fault, severity: "error", at: "subject" }]
    : doubts.map((text) => ({ text, severity: "warning", at: "subject" }));
  const remarks = canSample ? (examined.reply?.remarks ?? []) : onText;
  return {
    ...examined,
    refused: examined.refused ?? offered.refused,
    remarks,
    offers: offered.reply?.offers,
    another: () => setSamples(samples + 1),
  };
}

const askName = ({ kind, options }: AskPlan) => JSON.stringify([kind, options]);

/** An ask keeps its list of parts while an error leaves the question without a sample, so that it can be put right. */
function usePartsOnOffer(asks: readonly AskPlan[], sample: Examination["sample"], waiting: boolean) {
  const [known, setKnown] = useState({
    sample: undefined as typeof sample,
    byAsk: new Map<string, readonly OfferedPart[]>(),
  });
  if (sample && !waiting && sample !== known.sample) {
    const fresh = asks.map((ask, index) => [askName(ask), sample.parts[index] ?? []] as const);
    setKnown({ sample, byAsk: new Map([...known.byAsk, ...fresh]) });
  }
  return (ask: AskPlan, index: number) =>
    (waiting ? undefined : sample?.parts[index]) ?? known.byAsk.get(askName(ask));
}

interface Props {
  number?: number;
  design: QuestionDesign;
  /** Absent in a live quiz, whose questions have no points, tries, pools or written part. */
  assignment?: EditorDocument;
  /** Students have started, so only its words can change. */
  frozen: boolean;
  tools?: ReactNode;
  onChange: (change: Partial<QuestionDesign>) => void;
}

export function QuestionEditor({ number = 1, design, assignment, frozen, tools, onChange }: Props) {
  const t = useTranslations();
  const { kindOf, titleOf } = useCatalogue();
  const { asks, schedule } = design;
  const { reply, refused, unreachable, waiting, remarks, offers, another } = useExamination(
    design,
    assignment?.closedBook ?? false,
  );
  const partsOf = usePartsOnOffer(asks, reply?.sample, waiting);
  const setAsks = (changed: AskPlan[]) => onChange({ asks: changed });
  const mover = (from: number, to: number) =>
    to >= 0 && to < asks.length ? () => setAsks(moved(asks, from, to)) : undefined;

  function noticeOnSample() {
    if (unreachable) return t("widgets.unreachable");
    if (refused || reply?.sample) return refused;
    if (remarks.some(({ severity }) => severity === "error")) return t("writing.sampleAfterErrors");
    return t(waiting ? "writing.sampleComing" : "writing.sampleAfterAsk");
  }

  return (
    <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-2">
      <section aria-label={t("writing.question", { number })} className="min-w-0 space-y-4">
        {assignment && (
          <div className="flex items-center gap-1">
            <h2 className="mr-auto">{t("writing.question", { number })}</h2>
            {!frozen && tools}
          </div>
        )}
        <div className="space-y-3 rounded-xl border bg-sheet p-4">
          <div className="grid grid-cols-[1fr_5.5rem] items-end gap-3">
            <TextField
              label={t("writing.questionTitle")}
              placeholder={titleOf({ ...design, title: undefined })}
              value={design.title ?? ""}
              onChange={({ target }) => onChange({ title: target.value || undefined })}
            />
            {assignment && (
              <NumberField
                label={t("editor.points")}
                disabled={frozen}
                min={0}
                step="any"
                value={design.points || undefined}
                onChange={(points = 0) => onChange({ points })}
              />
            )}
          </div>
          <Remarks remarks={remarks} at="points" />
          <Remarks remarks={remarks} at="title" />
          <MarkdownField
            label={t("writing.introduction")}
            placeholder={t("writing.introductionHelp")}
            value={design.introduction ?? ""}
            onChange={(text) => onChange({ introduction: text || undefined })}
          />
          <Remarks remarks={remarks} at="introduction" />
          <fieldset disabled={frozen} className="space-y-3">
            <SubjectFields design={design} onChange={onChange} />
          </fieldset>
          <Remarks remarks={remarks} at="subject" text={schedule} />
        </div>
        {!frozen && <AddAsk design={design} offers={offers} onAdd={(ask) => setAsks([...asks, ask])} />}
        {asks.map((ask, index) => {
          const kind = kindOf(ask);
          const named = { number: index + 1 };
          return (
            kind && (
              <AskCard
                key={`${index} ${ask.kind}`}
                {...named}
                kind={kind}
                ask={ask}
                offered={partsOf(ask, index)}
                weighed={asks.length > 1}
                generated={schedule === undefined}
                frozen={frozen}
                remarks={<Remarks remarks={remarks} at={index} />}
                onChange={(change) => setAsks(asks.with(index, { ...ask, ...change }))}
                tools={
                  <>
                    {asks.length > 1 && (
                      <ToolButton
                        sign="↑"
                        label={t("writing.askUp", named)}
                        onClick={mover(index, index - 1)}
                      />
                    )}
                    {asks.length > 1 && (
                      <ToolButton
                        sign="↓"
                        label={t("writing.askDown", named)}
                        onClick={mover(index, index + 1)}
                      />
                    )}
                    <ToolButton
                      sign="×"
                      label={t("writing.askRemove", named)}
                      onClick={() => setAsks(asks.toSpliced(index, 1))}
                    />
                  </>
                }
              />
            )
          );
        })}
        {!frozen && asks.length > 0 && (
          <div className="rounded-xl bg-wash px-4 py-3">
            <FormatButtons label={t("ownFields.anotherAnswer")} onAdd={(ask) => setAsks([...asks, ask])} />
          </div>
        )}
        {assignment && (
          <>
            {" "}
            <WrittenFields
              design={design}
              frozen={frozen}
              remarks={<Remarks remarks={remarks} at="written" />}
              onChange={onChange}
            />
            <fieldset disabled={frozen} className="space-y-3 rounded-xl border bg-sheet p-4">
              <div className="grid grid-cols-2 items-end gap-3">
                {assignment.mode === "homework" && (
                  <NumberField
                    label={t("writing.tries")}
                    min={1}
                    max={20}
                    placeholder={String(assignment.tries)}
                    value={design.tries}
                    onChange={(tries) => onChange({ tries })}
                  />
                )}
                <DealingFields design={design} all={assignment.questions} onChange={onChange} />
              </div>
              {["tries", "pool"].map((at) => (
                <Remarks key={at} remarks={remarks} at={at} />
              ))}
            </fieldset>
          </>
        )}
      </section>
      <div
        tabIndex={0}
        className="min-w-0 lg:sticky lg:top-20 lg:max-h-[calc(100vh-6rem)] lg:overflow-y-auto lg:pr-1"
      >
        <Sample
          sample={reply?.sample}
          notice={noticeOnSample()}
          waiting={waiting}
          onAnother={schedule === undefined || design.disguise ? another : undefined}
        />
      </div>
    </div>
  );
}
