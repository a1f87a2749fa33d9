import { getTranslations } from "next-intl/server";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { page } from "@/app/_server/pages.tsx";
import { getAssignmentForEditing } from "@/lib/coursework/assignments/editing.ts";
import { AssignmentHeader } from "../../_components/assignment-header.tsx";
import { removeAssignment, saveAssignment, unpublish } from "../../actions.ts";
import { AssignmentForm } from "../../assignment-form.tsx";
import { postpone } from "../../time-actions.ts";
import { duplicate } from "../../transfer-actions.ts";

export default page<"id">(async (actor, { params: { id } }) => {
  const assignment = await getAssignmentForEditing(actor, id);
  const t = await getTranslations("assignment");
  return (
    <>
      <AssignmentHeader assignment={assignment} tab="/edit" />
      <div className="mb-6 flex max-w-3xl flex-wrap items-start gap-2">
        <ActionButton action={duplicate.bind(null, id)} className="button button-small">
          {t("duplicate")}
        </ActionButton>
        <a href={`/assignments/${id}/file`} download className="button button-small">
          {t("export")}
        </a>
        <ActionButton
          action={postpone.bind(null, id)}
          confirm={t("oneMoreWeekConfirm")}
          className="button button-small"
        >
          {t("oneMoreWeek")}
        </ActionButton>
      </div>
      <AssignmentForm
        action={saveAssignment.bind(null, id)}
        course={assignment.course}
        assignment={assignment}
      />
      {!assignment.started && (
        <div className="mt-8 flex max-w-3xl flex-wrap gap-2 border-t pt-4">
          {assignment.publishedAt && (
            <ActionButton action={unpublish.bind(null, id)}>{t("unpublish")}</ActionButton>
          )}
          <ActionButton
            action={removeAssignment.bind(null, id)}
            confirm={t("deleteConfirm")}
            className="button text-bad"
          >
            {t("delete")}
          </ActionButton>
        </div>
      )}
    </>
  );
});
