import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TextArea } from "@/app/_components/forms/fields.tsx";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import type { AppealView } from "@/lib/coursework/grades/appeal-lists.ts";
import { OUTCOMES } from "@/lib/coursework/grades/appeals.ts";
import { isMailConfigured } from "@/lib/platform/mail.ts";
import { answerAppeal, handAppeal } from "../grade-actions.ts";
import { AppealThread } from "./appeal-thread.tsx";

interface Desk {
  appeal: AppealView;
  me: string;
  staff: readonly { id: string; name: string }[];
}

function Owner({ appeal: { id, owner, revision }, me, staff }: Desk) {
  const t = useTranslations("appeals");
  const mine = owner?.id === me;
  const colleagues = staff.filter(({ id }) => id !== me && id !== owner?.id);
  return (
    <Form
      action={handAppeal.bind(null, id)}
      revision={revision}
      className="flex flex-wrap items-baseline gap-x-4 gap-y-2 text-base"
    >
      {owner && <span>{mine ? t("ownedByYou") : t("ownedBy", { name: owner.name })}</span>}
      <Submit name="owner" value={mine ? "" : me} className="button button-small">
        {t(mine ? "putBack" : "take")}
      </Submit>
      {colleagues.length > 0 && (
        <details className="open:basis-full">
          <summary className="py-1 text-accent">{t("handOver")}</summary>
          <div className="mt-1 flex flex-wrap gap-2">
            {colleagues.map(({ id, name }) => (
              <Submit key={id} name="owner" value={id} className="button button-small">
                {name}
              </Submit>
            ))}
          </div>
        </details>
      )}
    </Form>
  );
}

function ReplyForm({ id }: { id: string }) {
  const t = useTranslations("appeals");
  const help = t(isMailConfigured() ? "replyMailedHelp" : "replyHelp");
  return (
    <Form action={answerAppeal.bind(null, id)} className="space-y-3">
      <TextArea label={t("reply")} help={help} name="reply" rows={3} required />
      <fieldset className="flex flex-wrap gap-2 text-base">
        <legend className="mb-1 font-medium">{t("outcome")}</legend>
        {OUTCOMES.map((outcome) => (
          <label key={outcome} className="toggle">
            <input type="radio" name="outcome" value={outcome} defaultChecked={outcome === "answered"} />
            {t(`outcome-${outcome}`)}
          </label>
        ))}
      </fieldset>
      <Submit>{t("sendReply")}</Submit>
    </Form>
  );
}

interface Props extends Desk {
  zone: string;
  /** Staff reply where they can see the work. */
  takesReply?: boolean;
  children?: ReactNode;
}

/** An appeal as staff see it. */
export function AppealDesk({ zone, takesReply = false, children, ...desk }: Props) {
  const t = useTranslations("appeals");
  const { id, owner, reply, mailedAt } = desk.appeal;
  return (
    <AppealThread
      appeal={desk.appeal}
      zone={zone}
      byline={[owner?.name, mailedAt && t("mailed")].filter(Boolean).join(" · ")}
      controls={
        reply === null && (
          <div className="space-y-3 border-t pt-3">
            <Owner {...desk} />
            {takesReply && <ReplyForm id={id} />}
          </div>
        )
      }
    >
      {children}
    </AppealThread>
  );
}
