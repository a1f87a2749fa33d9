import { getTranslations } from "next-intl/server";
import { Badge } from "@/app/_components/badge.tsx";
import { CheckField, SelectField } from "@/app/_components/forms/fields.tsx";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { INSTRUCTORS } from "@/lib/access/courses.ts";
import { listKeys } from "@/lib/coursework/grades/keys.ts";
import { poolOf } from "@/lib/coursework/questions/dealing.ts";
import { describeQuestion } from "@/lib/coursework/questions/plan.ts";
import { requireAssignment } from "@/lib/coursework/terms/access.ts";
import { AppealsNotice } from "../../_components/appeals-notice.tsx";
import { AssignmentHeader } from "../../_components/assignment-header.tsx";
import { OldKeyNotice } from "../../_components/old-key-notice.tsx";
import { OutdatedNotice } from "../../_components/outdated-notice.tsx";
import { drop } from "../../grade-actions.ts";
import { KeyForm } from "./key-form.tsx";
import { regradeStep } from "./regrade-step.tsx";
import { UnderWay } from "./under-way.tsx";

export default page<"id">(async (actor, { params: { id }, query }) => {
  const assignment = await requireAssignment(actor, id, INSTRUCTORS);
  const { courseId } = assignment;
  const t = await getTranslations();
  const { text } = await requestSpeaker();
  const questions = assignment.questions.map((question) => ({
    ...question,
    label: `${question.position}. ${text(describeQuestion(question).title)}`,
  }));

  // Alone on the page, so that nobody ticks an option and then applies a dry run that was made without it.
  const step = await regradeStep(actor, assignment, query);
  if (step) {
    return (
      <>
        <AssignmentHeader assignment={assignment} tab="/grading" />
        <div className="max-w-3xl">{step}</div>
      </>
    );
  }

  return (
    <>
      <AssignmentHeader assignment={assignment} tab="/grading" />
      <AppealsNotice actor={actor} courseId={courseId} assignmentId={assignment.id} />
      <OldKeyNotice actor={actor} course={assignment.course} assignmentId={assignment.id} />
      <OutdatedNotice actor={actor} assignment={assignment} />
      <div className="max-w-3xl space-y-6">
        <Panel title={t("regrade.title")} note={t("regrade.help")}>
          <UnderWay actor={actor} assignmentId={assignment.id} />
          <form className="space-y-3">
            <SelectField
              label={t("regrade.which")}
              name="regrade"
              choices={[
                { value: "all", label: t("regrade.all") },
                ...questions.map(({ position, label }) => ({ value: String(position), label })),
              ]}
            />
            <CheckField
              label={t("regrade.neverLower")}
              help={t("regrade.neverLowerHelp")}
              name="neverLower"
            />
            <button className="button">{t("regrade.preview")}</button>
          </form>
        </Panel>
        {(await listKeys(actor, id)).map((key) => (
          <KeyForm key={`${key.position} ${key.askIndex}`} assignmentId={id} of={key} />
        ))}
        <Panel title={t("grading.dropTitle")} note={t("grading.dropHelp")}>
          {questions.some(poolOf) && <p className="note">{t("dealt.dropHelp")}</p>}
          <ul className="divide-y border-t">
            {questions.map(({ position, label, points, dropped }) => (
              <li key={position} className="flex items-center justify-between gap-4 py-2">
                <span className="min-w-0">
                  {label} <span className="note whitespace-nowrap">{t("site.points", { points })}</span>{" "}
                  {dropped && <Badge tone="warn">{t("assignment.dropped")}</Badge>}
                </span>
                <ActionButton
                  action={drop.bind(null, id, position, !dropped)}
                  confirm={dropped ? undefined : t("grading.dropConfirm", { position })}
                  aria-label={t(dropped ? "grading.restoreLabel" : "grading.dropLabel", { position })}
                  className="button button-small"
                >
                  {t(dropped ? "grading.restore" : "grading.drop")}
                </ActionButton>
              </li>
            ))}
          </ul>
        </Panel>
        <p className="note">
          <Link href={`/courses/${courseId}/grades`} className="link">
            {t("grading.elsewhere")}
          </Link>
        </p>
      </div>
    </>
  );
});
