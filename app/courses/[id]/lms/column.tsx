import { useTranslations } from "next-intl";
import { Badge, type Tone } from "@/app/_components/badge.tsx";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Scroller } from "@/app/_components/layout/scroller.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { Points } from "@/app/_components/points.tsx";
import { Time } from "@/app/_components/time.tsx";
import type { LmsOverview } from "@/lib/people/lms/overview.ts";
import { causeOfRefusal, type ScoreState, type StudentScore } from "@/lib/people/lms/score-states.ts";
import { statusIn } from "@/lib/people/lms/services.ts";
import { forget, sendGrades } from "./actions.ts";

const TONE: Record<ScoreState, Tone> = {
  sent: "good",
  differs: "warn",
  waiting: "accent",
  refused: "bad",
  marking: "warn",
  held: "neutral",
  unknown: "warn",
  excused: "neutral",
  none: "neutral",
};
const BUTTON = "button button-small";

function Shown({ earned, shown, points }: Pick<StudentScore, "earned" | "shown" | "points">) {
  const t = useTranslations("lms");
  if (shown === null) return t(earned === null ? "showsOne" : "showsNone");
  return (
    <>
      {t("shows")} <Points earned={shown} of={points} />
    </>
  );
}

function Students({ scores, zone }: { scores: readonly StudentScore[]; zone: string }) {
  const t = useTranslations("lms");
  return (
    <Scroller>
      <table className="ruled">
        <thead>
          <tr>
            <th scope="col">{t("student")}</th>
            <th scope="col">{t("grade")}</th>
            <th scope="col">{t("state")}</th>
          </tr>
        </thead>
        <tbody>
          {scores.map(({ userId, subject, name, state, earned, points, zero, sentAt, problem, shown }) => (
            <tr key={userId ?? subject}>
              <th scope="row">
                {name}
                {userId === null && <span className="note block font-normal">{t("noAccount")}</span>}
              </th>
              <td className="sm:whitespace-nowrap">
                {earned === null ? "–" : <Points earned={earned} of={points} />}
                {zero && <span className="note block">{t("missing")}</span>}
              </td>
              <td>
                <Badge tone={TONE[state]}>{t(`state-${state}`)}</Badge>
                <span className="note block">
                  {state === "sent" && sentAt && <Time of={sentAt} zone={zone} />}
                  {state === "differs" && <Shown earned={earned} points={points} shown={shown} />}
                  {state === "refused" &&
                    t(`refused-${causeOfRefusal(problem) ?? "locked"}`, { status: statusIn(problem) })}
                  {state === "unknown" && t("unknownHelp")}
                </span>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

/** One link of the LMS, and how far its gradebook column is up to date. */
export function Column({
  link,
  zone,
}: {
  link: LmsOverview["contexts"][number]["links"][number];
  zone: string;
}) {
  const t = useTranslations("lms");
  const { id, assignment, inLms, counts, scores, paging, problem, gone, failingSince, unreadable } = link;
  return (
    <div className="space-y-3 rounded-lg border p-3">
      <div className="flex flex-wrap items-center gap-2">
        <Link href={`/assignments/${assignment.id}/results`} className="link mr-auto min-w-0 font-semibold">
          {assignment.title}
        </Link>
        {counts?.map(({ state, count }) => (
          <Badge key={state} tone={TONE[state]}>
            {t(`state-${state}`)}: {count}
          </Badge>
        ))}
      </div>
      <p className="note break-words">
        {t(inLms.number ? "twinLink" : "linkNamed", { ...inLms, number: inLms.number ?? 1 })}
      </p>
      {counts?.some(({ state }) => state === "differs") && <Notice tone="warn">{t("differsHelp")}</Notice>}
      {unreadable && !failingSince && <p className="note">{t("unreadable")}</p>}
      {!counts && <p className="note">{t("noColumn")}</p>}
      {failingSince && (
        <Notice tone="warn">
          <p>{t(gone ? "gone" : "failing", { problem: problem ?? "" })}</p>
          <p className="note">
            {t("failingSince")} <Time of={failingSince} zone={zone} />
          </p>
        </Notice>
      )}
      {paging.count > 0 && (
        <p>
          <Link href={scores ? "?" : `?list=${id}`} scroll={false} className="link">
            {t(scores ? "hideStudents" : "eachStudent")}
          </Link>
        </p>
      )}
      {scores && (
        <>
          <Students scores={scores} zone={zone} />
          <Pager {...paging} query={{ list: id }} />
        </>
      )}
      <div className="flex flex-wrap gap-2">
        {counts && (
          <>
            <ActionButton action={sendGrades.bind(null, id, false)} className={BUTTON}>
              {t("sendNow")}
            </ActionButton>
            <ActionButton
              action={sendGrades.bind(null, id, true)}
              confirm={t("sendAllConfirm")}
              className={BUTTON}
            >
              {t("sendAll")}
            </ActionButton>
          </>
        )}
        <ActionButton action={forget.bind(null, id)} confirm={t("forgetConfirm")} className={BUTTON}>
          {t("forget")}
        </ActionButton>
      </div>
    </div>
  );
}
