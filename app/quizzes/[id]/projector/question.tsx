import { useTranslations } from "next-intl";
import { PartInput } from "@/app/_components/answers/part-input.tsx";
import { Blocks } from "@/app/_components/blocks/blocks.tsx";
import { isSchedule } from "@/app/_components/question/subject.tsx";
import { Words } from "@/app/_components/words.tsx";
import { partLetter } from "@/lib/browser/sections.ts";
import type { Part } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import type { WordedQuestion } from "@/lib/study/quiz/posing.ts";
import { PausedStepper } from "../../_components/question-sheet.tsx";

/** With more, the problem itself would be too small to read. */
const MOST_PARTS = 3;

/** What there is to choose from, or to fill in. The widgets are on the phones. */
function Offer({ part }: { part: Spoken<Part> }) {
  if (part.type === "blanks") {
    return (
      <div inert>
        <PartInput part={part} value={undefined} onChange={() => undefined} />
      </div>
    );
  }
  const ofTable =
    part.type === "table" && (part.sentences ? part.rows : part.rows.length === 1 && part.columns);
  const offered = part.type === "choice" || part.type === "set" ? part.options : ofTable || [];
  return (
    <ul className="flex flex-wrap items-center gap-1.5">
      {part.type === "table" && part.rows.length === 1 && !part.sentences && (
        <li className="mr-1 text-lg">
          <Words of={part.rows[0]?.label ?? []} />
        </li>
      )}
      {offered.map(({ id, label }) => (
        <li key={id} className="rounded-lg border border-edge bg-sheet px-2.5 py-0.5">
          <Words of={label} />
        </li>
      ))}
    </ul>
  );
}

function Asked({ sheet: { parts, sections = [], rules } }: WordedQuestion) {
  const t = useTranslations("quizRoom");
  const leading = parts.filter(({ when }) => !when);
  if (leading.length > MOST_PARTS)
    return <h2 className="text-accent">{t("partsOnPhones", { count: leading.length })}</h2>;
  const hasConventions = [...rules, ...sections.flatMap((one) => one.rules)].some((rule) => !rule.definition);
  return (
    <div className="space-y-2">
      {leading.map((part, index) => (
        <div key={part.id} className="space-y-1">
          <Blocks blocks={sections.find(({ partIds }) => partIds[0] === part.id)?.statement ?? []} />
          <h2 className="text-accent">
            {leading.length > 1 && `${partLetter(index)}) `}
            <Words of={part.label} />
          </h2>
          <Offer part={part} />
        </div>
      ))}
      {hasConventions && <p className="note">{t("rulesOnPhones")}</p>}
    </div>
  );
}

export function Question({ question }: { question: WordedQuestion }) {
  const { sheet, pause } = question;
  const drawn = pause?.replay.schedule && sheet.statement.find(isSchedule);
  const blocks = sheet.statement.filter((block) => block !== drawn);
  // Several figures, or one that is tall, fit better beside the words than under them.
  const beside = pause ? [] : blocks.filter((block) => ["tree", "graph", "table"].includes(block.type));
  return (
    <div data-asking className="flex flex-wrap items-start gap-x-6 gap-y-3">
      <div className="min-w-0 grow basis-80 space-y-3">
        <Blocks blocks={blocks.filter((block) => !beside.includes(block))} />
        {pause && <PausedStepper pause={pause} />}
        <Asked {...question} />
      </div>
      {beside.length > 0 && <Blocks blocks={beside} />}
    </div>
  );
}
