import { getTranslations } from "next-intl/server";
import { Badge } from "@/app/_components/badge.tsx";
import { digestOf } from "@/app/_components/blocks/figure-name.ts";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import type { QuizOfActor } from "@/lib/study/quiz/access.ts";
import type { StaffView } from "@/lib/study/quiz/overview.ts";
import { Preview } from "../_components/question-sheet.tsx";
import { project, redraw, refocus, remove } from "../actions.ts";
import { FocusField } from "./focus-field.tsx";

const TONES = { waiting: "neutral", voting: "warn", closed: "accent", revealed: "good" } as const;

interface Props {
  quiz: QuizOfActor;
  poll: StaffView["polls"][number];
  number: number;
}

export async function PollCard({
  quiz,
  poll: { id, phase, name, students, atRisk, preview },
  number,
}: Props) {
  const t = await getTranslations("quiz");
  const waiting = phase === "waiting";
  const warning = waiting && atRisk !== undefined ? t("givesAway", { title: atRisk }) : undefined;
  const changes = !quiz.course.archivedAt;
  return (
    <li data-poll={number} className="card space-y-3 sm:p-4">
      <div className="flex flex-wrap items-center gap-2">
        <h3 className="min-w-0">
          <Link href={`/quizzes/${quiz.id}?poll=${id}`} className="hover:underline">
            {number}. {(await requestSpeaker()).text(name)}
          </Link>
        </h3>
        <Badge tone={TONES[phase]}>{t(`phase-${phase}`)}</Badge>
        <span className="note mr-auto">{!waiting && t("answered", { count: students })}</span>
        {changes && (
          <div className="flex flex-wrap gap-2">
            <ActionButton
              action={project.bind(null, quiz.id, id)}
              confirm={warning}
              className={`button button-small ${waiting && preview ? "button-primary" : ""}`}
            >
              {t(waiting ? "ask" : "showAgain")}
            </ActionButton>
            {waiting && preview?.generated && (
              <ActionButton action={redraw.bind(null, quiz.id, id)} className="button button-small">
                {t("redraw")}
              </ActionButton>
            )}
            {waiting && preview?.focus && quiz.course.role === "instructor" && (
              <Link href={`/quizzes/${quiz.id}/write?poll=${id}`} className="button button-small">
                {t("edit")}
              </Link>
            )}
            <ActionButton
              action={remove.bind(null, quiz.id, id)}
              confirm={t(waiting ? "removeSure" : "removeVotes")}
              className="button button-small"
            >
              {t("remove")}
            </ActionButton>
          </div>
        )}
      </div>
      {warning && <Notice tone="warn">{warning}</Notice>}
      {changes && waiting && preview?.focus && (
        <FocusField {...preview.focus} action={refocus.bind(null, quiz.id, id)} />
      )}
      {preview && (
        <section aria-label={t("preview")} className="space-y-2 rounded-xl bg-paper sm:p-3">
          <p className="eyebrow">{t("preview")}</p>
          <Preview key={digestOf(preview.question)} question={preview.question} />
        </section>
      )}
    </li>
  );
}
