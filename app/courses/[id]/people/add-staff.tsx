import { useTranslations } from "next-intl";
import { SelectField, TextField } from "@/app/_components/forms/fields.tsx";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { STAFF } from "@/lib/access/courses.ts";
import { addToStaff } from "../../actions.ts";

export function AddStaff({ courseId }: { courseId: string }) {
  const t = useTranslations("course");
  return (
    <Panel title={t("addStaff")} note={t("addStaffHelp")}>
      <Form action={addToStaff.bind(null, courseId)} clears className="space-y-3">
        <TextField
          label={t("staffEmail")}
          name="email"
          inputMode="email"
          autoComplete="off"
          autoCapitalize="none"
          required
        />
        <SelectField
          label={t("staffRole")}
          name="role"
          choices={STAFF.toReversed().map((value) => ({ value, label: t(value) }))}
        />
        <Submit className="button button-small">{t("add")}</Submit>
      </Form>
    </Panel>
  );
}
