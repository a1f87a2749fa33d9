import { useTranslations } from "next-intl";
import { draftFollowUp } from "@/app/courses/[id]/statistics/actions.ts";
import type { ListedMisconception } from "@/lib/coursework/statistics/examples.ts";
import type { Scope } from "@/lib/coursework/statistics/scope.ts";
import { ActionButton } from "../forms/form.tsx";
import { Link } from "../link.tsx";

interface Props {
  scope: Scope;
  misconception: Pick<ListedMisconception, "id" | "still" | "followUpId">;
  className: string;
  primary: boolean;
}

export function FollowUpButtons({
  scope,
  misconception: { id, still, followUpId },
  className,
  primary,
}: Props) {
  const t = useTranslations("followUp");
  if (followUpId)
    return (
      <Link href={`/assignments/${followUpId}`} className={className}>
        {t("open")}
      </Link>
    );
  return (
    <>
      <ActionButton
        action={draftFollowUp.bind(null, scope, id, "everyone")}
        className={`${className} ${primary ? "button-primary" : ""}`}
      >
        {t("create")}
      </ActionButton>
      {still > 0 && (
        <ActionButton action={draftFollowUp.bind(null, scope, id, "holders")} className={className}>
          {t("forHolders", { count: still })}
        </ActionButton>
      )}
    </>
  );
}
