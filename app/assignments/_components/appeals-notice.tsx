import { useTranslations } from "next-intl";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import type { AppealView } from "@/lib/coursework/grades/appeals.ts";

export function AppealsNotice({ courseId, appeals }: { courseId: string; appeals: readonly AppealView[] }) {
  const t = useTranslations("appeals");
  const count = appeals.filter(({ reply }) => reply === null).length;
  if (count === 0) return null;
  return (
    <div className="mb-6">
      <Notice tone="warn">
        <Link href={`/courses/${courseId}/grades/appeals`} className="link">
          {t("notice", { count })}
        </Link>
      </Notice>
    </div>
  );
}
