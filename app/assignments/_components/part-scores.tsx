import { useTranslations } from "next-intl";
import { ScoreBadge } from "@/app/_components/badge.tsx";
import { Words } from "@/app/_components/words.tsx";
import type { TryView } from "@/lib/coursework/attempts/review.ts";
import type { Part } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";

/** What each part earned, which says where to look again but not what to write. */
export function PartScores({ parts, attempt }: { parts: readonly Spoken<Part>[]; attempt: TryView }) {
  const t = useTranslations("question");
  if (attempt.score === null) return null;
  return (
    <div className="space-y-1">
      <p className="flex items-center justify-between gap-3 font-semibold">
        {t("try", { number: attempt.number })} <ScoreBadge score={attempt.score} />
      </p>
      <ul className="space-y-1 border-t pt-2 text-base">
        {parts.map(({ id, label }) => {
          const score = attempt.partScores[id];
          return (
            score !== undefined && (
              <li key={id} className="flex items-baseline justify-between gap-3">
                <Words of={label} /> <ScoreBadge score={score} />
              </li>
            )
          );
        })}
      </ul>
      {attempt.score < 1 && Object.keys(attempt.partScores).length > 1 && (
        <p className="note pt-2">{t("followThrough")}</p>
      )}
    </div>
  );
}
