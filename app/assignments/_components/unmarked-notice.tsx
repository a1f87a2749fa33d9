import { getTranslations } from "next-intl/server";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import type { listUnmarked } from "@/lib/coursework/grades/unmarked.ts";

/** Tells staff of answers that a fault kept from being marked. */
export async function UnmarkedNotice({ unmarked }: { unmarked: Awaited<ReturnType<typeof listUnmarked>> }) {
  const t = await getTranslations("assignment");
  const [first] = unmarked;
  if (!first) return null;
  return (
    <div className="mb-6">
      <Notice tone="bad">
        <p className="font-semibold">{t("unmarked", { count: first.count })}</p>
        <ul>
          {unmarked.map(({ id, assignment, position, student }) => (
            <li key={id}>
              <Link
                href={`/assignments/${assignment.id}/students/${student.id}?question=${position}`}
                className="link inline-block py-0.5"
              >
                {t("unmarkedAnswer", { name: student.name, title: assignment.title, position })}
              </Link>
            </li>
          ))}
        </ul>
      </Notice>
    </div>
  );
}
