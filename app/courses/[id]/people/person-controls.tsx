import { useTranslations } from "next-intl";
import { SelectField, TextField } from "@/app/_components/forms/fields.tsx";
import { ActionButton, Form, Submit } from "@/app/_components/forms/form.tsx";
import { MEMBERS } from "@/lib/access/courses.ts";
import type { Line } from "@/lib/people/rosters/directory.ts";
import { isMailConfigured } from "@/lib/platform/mail.ts";
import { saveMember } from "../../actions.ts";
import { linkToSeat, mailSeats, takeOffRoster } from "../roster/actions.ts";

const SMALL = "button button-small";

export function PersonControls({ courseId, line }: { courseId: string; line: Line }) {
  const t = useTranslations();
  const { userId, seatId, name, email, role, section, status, revision } = line;
  return (
    <div className="space-y-3 px-4 pt-1 pb-4">
      {userId && (
        <Form
          action={saveMember.bind(null, courseId, userId)}
          revision={revision}
          className="flex flex-wrap items-end gap-2 [&>div:has(.input)]:max-w-48 [&>div:has(.input)]:flex-[1_1_6rem]"
        >
          <TextField
            label={t("rosterForm.role-section")}
            aria-label={t("course.sectionOf", { name })}
            name="section"
            defaultValue={section ?? ""}
          />
          <SelectField
            label={t("people.role")}
            aria-label={t("course.roleOf", { name })}
            name="role"
            defaultValue={status === "removed" ? status : role}
            choices={[...MEMBERS, "removed" as const].map((value) => ({
              value,
              label: t(`course.${value}`),
            }))}
          />
          <Submit className="button">{t("site.save")}</Submit>
        </Form>
      )}
      {seatId && (
        <div className="flex flex-wrap items-start gap-2 *:max-w-full">
          {!userId && email && isMailConfigured() && (
            <ActionButton action={mailSeats.bind(null, courseId, seatId)} className={SMALL}>
              {t("roster.mailOne")}
            </ActionButton>
          )}
          {!userId && (
            <ActionButton action={linkToSeat.bind(null, courseId, seatId)} className={SMALL}>
              {t("roster.makeLink")}
            </ActionButton>
          )}
          <ActionButton
            action={takeOffRoster.bind(null, courseId, seatId)}
            confirm={t("roster.removeConfirm", { name })}
            className={SMALL}
          >
            {t("roster.remove")}
          </ActionButton>
        </div>
      )}
    </div>
  );
}
