import { getTranslations } from "next-intl/server";
import { SelectField, TextField } from "@/app/_components/forms/fields.tsx";
import { ActionButton, Form, Submit } from "@/app/_components/forms/form.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Empty, Panel } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { page } from "@/app/_server/pages.tsx";
import { viewStudentLine } from "@/lib/coursework/grades/student-line.ts";
import { TotalBreakdown } from "../../_components/total-breakdown.tsx";
import { countAgain, excuse } from "../../actions.ts";

export default page<"id" | "studentId">(async (actor, { params: { id, studentId } }) => {
  const { course, student, grades, total } = await viewStudentLine(actor, id, studentId);
  const t = await getTranslations();
  const counting = grades.filter(({ excusedBecause }) => excusedBecause === undefined);
  const gradebook = `/courses/${course.id}/grades`;
  return (
    <>
      <PageHeader
        title={student.name}
        trail={[
          { href: `/courses/${course.id}`, label: course.title },
          { href: gradebook, label: t("gradebook.table") },
        ]}
      >
        <span className="wrap-anywhere">{[student.email, student.section].filter(Boolean).join(" · ")}</span>
        <Link href={`${gradebook}/log?student=${student.id}`} className="link text-base sm:ml-auto">
          {t("grading.history")}
        </Link>
      </PageHeader>
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[2fr_1fr]">
        {grades.length === 0 ? (
          <Empty>{t("gradebook.nothingPublished")}</Empty>
        ) : (
          <TotalBreakdown
            grades={grades}
            total={total}
            hrefOf={(assignmentId) => `/assignments/${assignmentId}/students/${student.id}`}
            extra={({ id: assignmentId, excusedBecause, marksDue, earned }) =>
              excusedBecause === undefined ? (
                !marksDue &&
                earned !== null && <span className="note block">{t("totals.hiddenFromStudent")}</span>
              ) : (
                <ActionButton
                  action={countAgain.bind(null, { assignmentId, studentId: student.id })}
                  className="button button-small mt-1"
                >
                  {t("totals.countAgain")}
                </ActionButton>
              )
            }
          />
        )}
        {counting.length > 0 && !course.archivedAt && (
          <Panel title={t("totals.excuse")} note={t("totals.excuseHelp")}>
            <Form action={excuse.bind(null, student.id)} clears>
              <SelectField
                label={t("gradebook.assignment")}
                name="assignment"
                required
                choices={[
                  { value: "", label: t("totals.choose") },
                  ...counting.map(({ id: value, title: label }) => ({ value, label })),
                ]}
              />
              <TextField
                label={t("totals.reason")}
                help={t("totals.reasonHelp")}
                name="reason"
                required
                maxLength={500}
              />
              <Submit>{t("totals.excuseButton")}</Submit>
            </Form>
          </Panel>
        )}
      </div>
    </>
  );
});
