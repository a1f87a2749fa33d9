import { useFormatter, useTranslations } from "next-intl";
import { AwaitingBadge } from "@/app/_components/awaiting-badge.tsx";
import { Points } from "@/app/_components/points.tsx";
import type { Feedback } from "@/lib/coursework/attempts/feedback.ts";
import type { QuestionGrade, Try } from "@/lib/coursework/grades/grade.ts";

const ROW = "flex items-baseline justify-between gap-3";

function Reasons({ items, adjustment, comment }: Feedback) {
  const t = useTranslations("written");
  const format = useFormatter();
  // With no item, the points are the whole mark, which stands just above.
  const lines =
    adjustment && items.length > 0
      ? [...items, { id: "", text: t("adjustment"), points: adjustment }]
      : items;
  if (lines.length === 0 && !comment) return null;
  return (
    <div className="space-y-1 border-l-4 pl-3">
      {lines.map(({ id, text, points }) => (
        <p key={id} className={ROW}>
          <span className="min-w-0 wrap-anywhere">{text}</span>
          <span className="tabular-nums">{format.number(points, { signDisplay: "exceptZero" })}</span>
        </p>
      ))}
      {comment && <p className="wrap-anywhere whitespace-pre-line italic">{comment}</p>}
    </div>
  );
}

interface Props {
  grade: QuestionGrade<Try & { readonly variantId: string; readonly number: number }> | undefined;
  points: number;
  variantId: string;
  /** On that problem. */
  feedback: readonly Feedback[];
}

/** How the points of a question with a written part came about. An override replaces all of it. */
export function WrittenOutcome({ grade, points, variantId, feedback }: Props) {
  const t = useTranslations("written");
  if (!grade?.written || grade.tries.length === 0 || grade.override || grade.dropped) return null;
  const { of, earned, others, counted, forfeits } = grade.written;
  const isHere = counted?.variantId === variantId;
  const reasons = feedback.find(({ number }) => isHere && number === counted.number);
  return (
    <div className="space-y-2 text-base">
      {others !== null && (
        <p className={ROW}>
          {t("others")}
          <span className="shrink-0 font-semibold">
            <Points earned={others} of={points - of} />
          </span>
        </p>
      )}
      <p className={ROW}>
        {t("title")}
        <span className="shrink-0 font-semibold">
          {earned === null ? (
            <AwaitingBadge />
          ) : counted ? (
            <Points earned={earned} of={of} />
          ) : (
            t("nothingWritten")
          )}
        </span>
      </p>
      {reasons && <Reasons {...reasons} />}
      {forfeits && <p className="font-semibold">{t("forfeits")}</p>}
      <p className="note">
        {earned === null && `${t("awaitingHelp")} `}
        {isHere && !reasons && `${t("reasonsLater")} `}
        {t("aboutTries")}
      </p>
    </div>
  );
}
