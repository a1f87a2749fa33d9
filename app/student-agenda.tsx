import { useFormatter, useTranslations } from "next-intl";
import { deadlineOf, type Agenda } from "@/lib/coursework/progress/agenda.ts";
import type { AssignmentSummary } from "@/lib/coursework/progress/listing.ts";
import { AssignmentList } from "./_components/assignment-list.tsx";
import { Badge } from "./_components/badge.tsx";
import { Empty, Section } from "./_components/layout/sections.tsx";
import { Link } from "./_components/link.tsx";
import { AppealBadge } from "./assignments/_components/appeal-thread.tsx";

const SOON_MS = 48 * 60 * 60_000;

function Countdown({ assignment, now }: { assignment: AssignmentSummary; now: Date }) {
  const t = useTranslations("agenda");
  const deadline = deadlineOf(assignment);
  const left = deadline.getTime() - now.getTime();
  // A due time lasts to the end of its minute, so it can be just past and still open.
  const when = useFormatter().relativeTime(left > 0 ? deadline : now, now);
  const closing = assignment.phase === "late" || assignment.endsAt !== null;
  return (
    <Badge tone={closing || left < SOON_MS ? "warn" : "neutral"}>
      {t(closing ? "closing" : "due", { when })}
    </Badge>
  );
}

function Replies({ replies }: Pick<Agenda, "replies">) {
  const t = useTranslations("agenda");
  return replies.map(({ id, assignment, ownPosition, problem, state }) => (
    <Link
      key={id}
      href={`/assignments/${assignment.id}/questions/${ownPosition}?problem=${problem}`}
      className="card mb-2 flex flex-wrap items-center justify-between gap-x-4 gap-y-1 hover:border-accent sm:px-5 sm:py-3"
    >
      <span className="min-w-0">{t("reply", { title: assignment.title, position: ownPosition })}</span>
      <AppealBadge state={state} />
    </Link>
  ));
}

export function StudentAgenda({
  agenda,
  withCourse,
  now,
}: {
  agenda: Agenda;
  withCourse: boolean;
  now: Date;
}) {
  const t = useTranslations("agenda");
  const { toDo, returned, replies } = agenda;
  return (
    <>
      <Section title={t("toDo")}>
        {toDo.length > 0 ? (
          <AssignmentList
            assignments={toDo}
            withCourse={withCourse}
            badgeOf={(assignment) => <Countdown assignment={assignment} now={now} />}
          />
        ) : (
          <Empty>{t("nothingToDo")}</Empty>
        )}
      </Section>
      {returned.length + replies.length > 0 && (
        <Section title={t("returned")}>
          <Replies replies={replies} />
          <AssignmentList assignments={returned} withCourse={withCourse} />
        </Section>
      )}
      {(["waiting", "upcoming"] as const).map(
        (list) =>
          agenda[list].length > 0 && (
            <Section key={list} title={t(list)}>
              <AssignmentList assignments={agenda[list]} withCourse={withCourse} />
            </Section>
          ),
      )}
    </>
  );
}
