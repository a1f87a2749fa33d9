import { getFormatter, getTranslations } from "next-intl/server";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { ChartPanel } from "@/app/_components/statistics/chart-panel.tsx";
import { submissionsHref } from "@/app/_components/statistics/places.ts";
import { requestSpeaker } from "@/app/_server/intl.ts";
import type { Scope } from "@/lib/coursework/statistics/scope.ts";
import type { QuestionAnalysis } from "@/lib/coursework/statistics/questions.ts";
import type { Reading } from "@/lib/coursework/statistics/readings.ts";

const TWO_PLACES = { minimumFractionDigits: 2, maximumFractionDigits: 2, signDisplay: "negative" } as const;

async function Measure({ name, reading: { value, text, concern } }: { name: string; reading: Reading }) {
  const format = await getFormatter();
  const speaker = await requestSpeaker();
  return (
    <div className="grid grid-cols-[1fr_auto] content-start items-baseline gap-x-3">
      <dt className="text-base font-medium">{name}</dt>
      <dd className={`font-serif text-lg font-semibold tabular-nums ${concern ? "text-bad" : ""}`}>
        {value === null ? "–" : format.number(value, TWO_PLACES)}
      </dd>
      <dd className="col-span-2">
        <span aria-hidden className="mb-1 block h-1.5 rounded-full bg-wash">
          <span
            className={`block h-1.5 rounded-full ${concern ? "bg-bad" : "bg-accent"}`}
            style={{ width: `${100 * Math.max(0, value ?? 0)}%` }}
          />
        </span>
        <span className={`block text-sm ${concern ? "text-bad" : "text-muted"}`}>{speaker.text(text)}</span>
      </dd>
    </div>
  );
}

export async function ItemsPanel({ analysis, scope }: { analysis: QuestionAnalysis; scope: Scope }) {
  const { assignment, students, alpha, questions, dropped } = analysis;
  const t = await getTranslations("items");
  const speaker = await requestSpeaker();
  const inProgress = assignment.mode === "homework" && analysis.stillOpen;
  return (
    <ChartPanel title={t("title")} note={t("help", { students })} scope={scope} table="items">
      {inProgress && <Notice>{t("stillOpen")}</Notice>}
      <dl className="max-w-xl">
        <Measure name={t("alpha")} reading={alpha} />
      </dl>
      <ol>
        {questions.map((question) => (
          <li key={question.id} className="space-y-1 border-t py-4 last:pb-0">
            <h3>
              <Link href={submissionsHref(scope, { question: question.id, tries: "first" })} className="link">
                {question.position}. {speaker.text(question.title)}
              </Link>
            </h3>
            <dl className="grid grid-cols-1 gap-x-8 gap-y-2 md:grid-cols-3">
              {(["facility", "discrimination", "efficiency"] as const).map((measure) => (
                <Measure key={measure} name={t(measure)} reading={question[measure]} />
              ))}
            </dl>
          </li>
        ))}
      </ol>
      {dropped.length > 0 && <p className="note">{t("dropped", { questions: dropped.join(", ") })}</p>}
    </ChartPanel>
  );
}
