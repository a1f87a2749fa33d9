import { getTranslations } from "next-intl/server";
import { Badge } from "@/app/_components/badge.tsx";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { requestLocale } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { viewQuiz } from "@/lib/study/quiz/overview.ts";
import { setEnded } from "../actions.ts";
import { AddPoll } from "./add-poll.tsx";
import { PollCard } from "./poll-card.tsx";
import { Settings } from "./settings.tsx";

export default page<"id">(async (actor, { params, query }) => {
  const view = await viewQuiz(actor, params.id, query.poll, await requestLocale());
  const t = await getTranslations("quiz");
  const { title, points, course } = view.own ?? view.quiz;
  const home = { href: `/courses/${course.id}`, label: course.title };
  const worth = points > 0 ? t("counts", { points }) : t("ungraded");
  const grades = (label: string) => (
    <Link href={`${home.href}/grades`} className="link">
      {label}
    </Link>
  );

  if (view.own) {
    const { asked, answered } = view.own;
    return (
      <>
        <PageHeader title={title} trail={[home]}>
          {worth}
        </PageHeader>
        <p className="card">
          {t("ownPart", { asked, answered })} {points > 0 && grades(t("ownGrades"))}
        </p>
      </>
    );
  }

  const { quiz, polls, assignments } = view;
  const changes = !course.archivedAt;
  return (
    <ClientMessages also={["quizRoom"]}>
      <PageHeader
        title={title}
        trail={[home, { href: `${home.href}/quizzes`, label: t("tab") }]}
        actions={
          <>
            <Link href={`/quizzes/${quiz.id}/projector`} className="button">
              {t("project")}
            </Link>
            {changes && (
              <ActionButton action={setEnded.bind(null, quiz.id, !quiz.endedAt)}>
                {t(quiz.endedAt ? "resume" : "end")}
              </ActionButton>
            )}
          </>
        }
      >
        {quiz.endedAt && <Badge>{t("ended")}</Badge>}
        <span>{worth}</span>
        {points > 0 && quiz.assignmentId && grades(t("inGradebook"))}
      </PageHeader>
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[2fr_1fr]">
        <section className="min-w-0">
          <h2 className="sr-only">{t("questions")}</h2>
          {polls.length === 0 && <Empty>{t("noQuestions")}</Empty>}
          <ol className="space-y-3">
            {polls.map((poll, index) => (
              <PollCard key={poll.id} quiz={quiz} poll={poll} number={index + 1} />
            ))}
          </ol>
        </section>
        {changes && (
          <div className="min-w-0 space-y-6">
            <AddPoll quiz={quiz} assignments={assignments} />
            {course.role === "instructor" && <Settings quiz={quiz} />}
          </div>
        )}
      </div>
    </ClientMessages>
  );
});
