import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { page } from "@/app/_server/pages.tsx";
import { INSTRUCTORS } from "@/lib/access/courses.ts";
import { openEditor } from "@/lib/coursework/editor/saving.ts";
import { requireAssignment } from "@/lib/coursework/terms/access.ts";
import { quizBehind } from "@/lib/study/quiz/overview.ts";
import { AssignmentHeader } from "../../_components/assignment-header.tsx";
import { AudienceNotice } from "../../_components/audience-notice.tsx";
import { EditorPage } from "../../_editor/editor-page.tsx";
import { removeAssignment, unpublish } from "../../actions.ts";
import { postpone } from "../../time-actions.ts";
import { duplicate } from "../../transfer-actions.ts";

const SMALL = "button button-small";

export default page<"id">(async (actor, { params: { id } }) => {
  const assignment = await requireAssignment(actor, id, INSTRUCTORS);
  const quiz = await quizBehind(actor, id);
  if (quiz) redirect(`/quizzes/${quiz.id}`);
  const state = await openEditor(actor, assignment.courseId, id);
  const t = await getTranslations("assignment");
  return (
    <>
      <AssignmentHeader assignment={assignment} tab="/edit" />
      <AudienceNotice actor={actor} assignmentId={assignment.id} />
      <EditorPage course={assignment.course} state={state} />
      <div className="mt-8 flex flex-wrap items-start gap-2 border-t pt-4">
        <ActionButton action={duplicate.bind(null, id)} className={SMALL}>
          {t("duplicate")}
        </ActionButton>
        <a href={`/assignments/${id}/file`} download className={SMALL}>
          {t("export")}
        </a>
        <ActionButton action={postpone.bind(null, id)} confirm={t("oneMoreWeekConfirm")} className={SMALL}>
          {t("oneMoreWeek")}
        </ActionButton>
        {!state.started && assignment.publishedAt && (
          <ActionButton action={unpublish.bind(null, id)} className={SMALL}>
            {t("unpublish")}
          </ActionButton>
        )}
        {!state.started && (
          <ActionButton
            action={removeAssignment.bind(null, id)}
            confirm={t("deleteConfirm")}
            className={`${SMALL} text-bad`}
          >
            {t("delete")}
          </ActionButton>
        )}
      </div>
    </>
  );
});
