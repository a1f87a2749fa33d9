import { getTranslations } from "next-intl/server";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Link } from "@/app/_components/link.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { changeAudience } from "@/app/courses/[id]/statistics/actions.ts";
import type { Actor } from "@/lib/access/actor.ts";
import { viewAudience } from "@/lib/coursework/statistics/audience.ts";

const SMALL = "button button-small";

/** Tells staff whom a follow-up is for, and lets an instructor change that. */
export async function AudienceNotice({ actor, assignmentId }: { actor: Actor; assignmentId: string }) {
  const audience = await viewAudience(actor, assignmentId);
  if (!audience) return null;
  const t = await getTranslations("followUp");
  const { forEveryone, count, change } = audience;
  const name = (await requestSpeaker()).text(audience.misconception);
  return (
    <section aria-label={t("audience")} className="card mb-6 space-y-3 text-base">
      <div>
        <p className="font-semibold">
          {forEveryone ? t("forEveryone", { name }) : t("forSome", { name, count })}
        </p>
        {!forEveryone && (
          <p>
            {t("othersHelp")}{" "}
            <Link href={`/assignments/${assignmentId}/results#students`} className="link">
              {t("seeWho")}
            </Link>
          </p>
        )}
      </div>
      {change !== "none" && (
        <div className="flex flex-wrap items-start gap-2">
          <ActionButton action={changeAudience.bind(null, assignmentId, "holders")} className={SMALL}>
            {t(change === "any" ? "toHolders" : "addHolders")}
          </ActionButton>
          {!forEveryone && (
            <ActionButton
              action={changeAudience.bind(null, assignmentId, "everyone")}
              confirm={change === "widen" ? t("toEveryoneConfirm") : undefined}
              className={SMALL}
            >
              {t("toEveryone")}
            </ActionButton>
          )}
        </div>
      )}
    </section>
  );
}
