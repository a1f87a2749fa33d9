import { getTranslations } from "next-intl/server";
import { isStaff } from "@/lib/access/courses.ts";
import { inPageShare } from "@/lib/access/shares.ts";
import { viewAgenda } from "@/lib/coursework/progress/agenda.ts";
import { listNeeds } from "@/lib/coursework/progress/attention.ts";
import { listCourses } from "@/lib/people/courses/courses.ts";
import { TextField } from "./_components/forms/fields.tsx";
import { ActionButton, Form, Submit } from "./_components/forms/form.tsx";
import { PageHeader } from "./_components/layout/page-header.tsx";
import { Empty, Panel, Section } from "./_components/layout/sections.tsx";
import { Link } from "./_components/link.tsx";
import { NeedList } from "./_components/need-list.tsx";
import { UnsentNotice } from "./_components/question/unsent-work.tsx";
import { openPage } from "./_server/pages.tsx";
import { currentActor } from "./_server/session.ts";
import { CourseCards } from "./courses/_components/course-cards.tsx";
import { addDemoCourse } from "./courses/actions.ts";
import { joinByCode } from "./join/actions.ts";
import { StudentAgenda } from "./student-agenda.tsx";
import { Welcome } from "./welcome.tsx";

export default openPage(async () => {
  const actor = await currentActor();
  if (!actor) return <Welcome />;
  const t = await getTranslations();
  const now = new Date();
  const courses = await listCourses(actor);
  const current = courses.filter(({ archivedAt }) => !archivedAt);
  const studies = current.some(({ role }) => role === "student");
  const teaches = current.some(({ role }) => isStaff(role));
  const { needs, agenda } = await inPageShare(actor.id, async () => ({
    needs: teaches ? await listNeeds(actor, undefined, now) : [],
    agenda: studies && (await viewAgenda(actor, now)),
  }));
  const offerDemo = actor.mayCreateCourses && !courses.some(({ simulated }) => simulated);

  return (
    <>
      <PageHeader
        title={t("home.title", { name: actor.name })}
        actions={
          actor.mayCreateCourses && (
            <Link href="/courses/new" className="button button-primary">
              {t("course.new")}
            </Link>
          )
        }
      />
      {studies && <UnsentNotice />}
      <div className="grid grid-cols-1 items-start gap-8 lg:grid-cols-[2fr_1fr]">
        <div className="min-w-0 space-y-8">
          {teaches && (
            <Section title={t("attention.title")}>
              {needs.length > 0 ? (
                <NeedList needs={needs} withCourse />
              ) : (
                <Empty>{t("attention.nothing")}</Empty>
              )}
            </Section>
          )}
          {agenda && <StudentAgenda agenda={agenda} withCourse={courses.length > 1} now={now} />}
          <Section title={t("home.courses")}>
            {courses.length === 0 && (
              <Empty>{t(actor.mayCreateCourses ? "home.createFirst" : "home.joinFirst")}</Empty>
            )}
            <CourseCards courses={courses} />
          </Section>
        </div>
        <div className="space-y-4">
          {studies && (
            <Link href="/q" className="button w-full">
              {t("quiz.join")}
            </Link>
          )}
          <Panel title={t("join.title")}>
            <Form action={joinByCode}>
              <TextField
                label={t("join.code")}
                help={t("join.codeHelp")}
                name="code"
                required
                autoComplete="off"
                autoCapitalize="characters"
              />
              <Submit className="button">{t("join.join")}</Submit>
            </Form>
          </Panel>
          {offerDemo && (
            <Panel title={t("demo.offerTitle")} note={t("demo.offer")}>
              <ActionButton action={addDemoCourse}>{t("demo.add")}</ActionButton>
            </Panel>
          )}
        </div>
      </div>
    </>
  );
});
