import { getFormatter, getTranslations } from "next-intl/server";
import { Notice } from "@/app/_components/notice.tsx";
import type { Actor } from "@/lib/access/actor.ts";
import { countOutdatedMarks } from "@/lib/coursework/grades/outdated.ts";
import { RegradeOffer, type RegradedAssignment } from "./regrade-offer.tsx";

/** Tells staff of marks that an earlier version of the marker gave. */
export async function OutdatedNotice({
  actor,
  assignment,
}: {
  actor: Actor;
  assignment: RegradedAssignment;
}) {
  const outdated = await countOutdatedMarks(actor, assignment.id);
  if (outdated.length === 0) return null;
  const t = await getTranslations("outdated");
  const positions = outdated.map(({ position }) => position);
  const count = outdated.reduce((sum, question) => sum + question.count, 0);
  const list = (await getFormatter()).list(positions.map(String));
  return (
    <div className="mb-6">
      <Notice tone="warn">
        <p className="font-semibold">{t("count", { count, questions: positions.length, list })}</p>
        <p>{t("standUntil")}</p>
        <RegradeOffer actor={actor} assignment={assignment} positions={positions} />
      </Notice>
    </div>
  );
}
