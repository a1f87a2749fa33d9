import { useTranslations } from "next-intl";
import { TextField } from "@/app/_components/forms/fields.tsx";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { giveTime } from "../../time-actions.ts";

interface Props {
  examId: string;
  /** An update may have moved some of them to another page since. */
  ticked: readonly string[];
  onAdded: () => void;
}

export function TimeForm({ examId, ticked, onAdded }: Props) {
  const t = useTranslations("live");
  async function add(form: FormData) {
    for (const id of ticked) form.append("student", id);
    const outcome = await giveTime(examId, form);
    if (!outcome.refused) onAdded();
    return outcome;
  }
  return (
    <Form action={add} clears className="card space-y-2">
      <div className="flex flex-wrap items-end gap-2">
        <div className="w-36">
          <TextField label={t("minutes")} name="minutes" type="number" min={1} max={600} required />
        </div>
        <Submit name="to" value="ticked">
          {t("addToTicked")}
          {ticked.length > 0 && ` (${ticked.length})`}
        </Submit>
        <Submit name="to" value="working" className="button">
          {t("addToAll")}
        </Submit>
      </div>
      <p className="note">{t("addHelp")}</p>
    </Form>
  );
}
