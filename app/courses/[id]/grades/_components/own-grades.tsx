import { useTranslations } from "next-intl";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { AppealThread } from "@/app/assignments/_components/appeal-thread.tsx";
import type { viewOwnGrades } from "@/lib/coursework/progress/own-grades.ts";
import { TotalBreakdown } from "./total-breakdown.tsx";

export function OwnGrades({
  grades,
  total,
  appeals,
  zone,
}: Awaited<ReturnType<typeof viewOwnGrades>> & { zone: string }) {
  const t = useTranslations();
  if (grades.length === 0) return <Empty>{t("gradebook.nothingPublished")}</Empty>;
  return (
    <div className="max-w-3xl space-y-4">
      <TotalBreakdown grades={grades} total={total} hrefOf={(id) => `/assignments/${id}`} />
      {appeals.length > 0 && <h2>{t("gradebook.appeals")}</h2>}
      {appeals.toReversed().map((appeal) => (
        <AppealThread key={appeal.id} appeal={appeal} zone={zone}>
          <Link
            href={`/assignments/${appeal.assignment.id}/questions/${appeal.ownPosition}?problem=${appeal.problem}`}
            className="link"
          >
            {t("appeals.where", { title: appeal.assignment.title, position: appeal.ownPosition })}
          </Link>
        </AppealThread>
      ))}
    </div>
  );
}
