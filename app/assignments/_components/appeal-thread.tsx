import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/app/_components/badge.tsx";
import { Time } from "@/app/_components/time.tsx";
import type { AppealView } from "@/lib/coursework/grades/appeal-lists.ts";

const STATE_TONES = {
  waiting: "warn",
  reviewing: "accent",
  accepted: "good",
  declined: "neutral",
  answered: "good",
} as const;

export function AppealBadge({ state }: Pick<AppealView, "state">) {
  return <Badge tone={STATE_TONES[state]}>{useTranslations("appeals")(state)}</Badge>;
}

interface Props {
  appeal: AppealView;
  zone: string;
  /** For staff: who replied, and what can be done. */
  byline?: string;
  controls?: ReactNode;
  /** Its heading, where the page does not already say what it is about. */
  children?: ReactNode;
}

export function AppealThread({ appeal, zone, byline, controls, children }: Props) {
  const t = useTranslations("appeals");
  const { message, madeAt, reply, repliedAt, state } = appeal;
  return (
    <article className="card space-y-2 sm:p-5">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1">
        <p className="min-w-0 font-semibold">{children ?? t("title")}</p>
        <AppealBadge state={state} />
      </div>
      <p className="note">
        <Time of={madeAt} zone={zone} />
      </p>
      <p className="whitespace-pre-line">{message}</p>
      {repliedAt && (
        <div className="border-l-4 border-accent pl-3">
          <p className="note">
            {t("reply")} · <Time of={repliedAt} zone={zone} />
            {byline && ` · ${byline}`}
          </p>
          <p className="whitespace-pre-line">{reply}</p>
        </div>
      )}
      {controls}
    </article>
  );
}
