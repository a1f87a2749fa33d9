import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Percent } from "@/app/_components/badge.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { Words } from "@/app/_components/words.tsx";
import type { MarkDifference } from "@/lib/coursework/grades/outdated.ts";
import type { Part } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";

function Scores({ of }: { of: readonly (number | undefined)[] }) {
  return of.map((score, index) => (
    <td key={index} className="py-0.5 pl-4 text-right align-top whitespace-nowrap tabular-nums">
      {score === undefined ? "–" : <Percent of={score} />}
    </td>
  ));
}

function TryRows({ difference, parts }: { difference: MarkDifference; parts: readonly Spoken<Part>[] }) {
  const t = useTranslations();
  const { number, stored, today } = difference;
  const changed = parts.filter(({ id }) => stored.parts[id] !== today.parts[id]);
  const onlyDiagnosis = changed.length === 0 && stored.score === today.score;
  return (
    <tbody className="border-t">
      <tr className="font-semibold">
        <th scope="row" className="py-0.5 text-left">
          {t("question.try", { number })}
          {onlyDiagnosis && <span className="block font-normal">{t("outdated.onlyDiagnosis")}</span>}
        </th>
        <Scores of={[stored.score, today.score]} />
      </tr>
      {changed.map(({ id, label }) => (
        <tr key={id}>
          <th scope="row" className="py-0.5 pl-3 text-left font-normal">
            <Words of={label} />
          </th>
          <Scores of={[stored.parts[id], today.parts[id]]} />
        </tr>
      ))}
    </tbody>
  );
}

interface Props {
  differences: readonly MarkDifference[];
  parts: readonly Spoken<Part>[];
  /** The offer of a regrade. */
  children: ReactNode;
}

/** The stored marks of one student's tries, beside those that they would get today. */
export function DifferencesNotice({ differences, parts, children }: Props) {
  const t = useTranslations("outdated");
  if (differences.length === 0) return null;
  const allKept = differences.every(({ kept }) => kept);
  return (
    <Notice tone={allKept ? "neutral" : "warn"}>
      <p className="font-semibold">{t("differs")}</p>
      <p>{t(allKept ? "kept" : "standUntil")}</p>
      <table className="my-2 w-full">
        <thead>
          <tr>
            <td />
            <th scope="col" className="pl-4 text-right">
              {t("stored")}
            </th>
            <th scope="col" className="pl-4 text-right">
              {t("today")}
            </th>
          </tr>
        </thead>
        {differences.map((difference) => (
          <TryRows key={difference.number} difference={difference} parts={parts} />
        ))}
      </table>
      {children}
    </Notice>
  );
}
