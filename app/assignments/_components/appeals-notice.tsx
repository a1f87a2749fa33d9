import { getTranslations } from "next-intl/server";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import type { Actor } from "@/lib/access/actor.ts";
import { countOpenAppeals } from "@/lib/coursework/grades/appeal-lists.ts";

interface Props {
  actor: Actor;
  courseId: string;
  /** By default, all of the course's. */
  assignmentId?: string;
}

export async function AppealsNotice({ actor, courseId, assignmentId }: Props) {
  const t = await getTranslations("appeals");
  const count = await countOpenAppeals(actor, courseId, assignmentId);
  if (count === 0) return null;
  const query = { state: "open", ...(assignmentId && { assignment: assignmentId }) };
  return (
    <div className="mb-6">
      <Notice tone="warn">
        <Link href={{ pathname: `/courses/${courseId}/grades/appeals`, query }} className="link">
          {t("notice", { count })}
        </Link>
      </Notice>
    </div>
  );
}
