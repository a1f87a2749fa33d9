import { useTranslations } from "next-intl";
import { Link } from "@/app/_components/link.tsx";
import type { ListQuery } from "@/lib/access/lists.ts";

interface Props {
  page: number;
  pages: number;
  /** The filter, which each link keeps. */
  query: ListQuery;
  /** Its name in the address, where a page has several lists. */
  name?: string;
  /** The id of the list, where it is not at the top of its page. */
  anchor?: string;
}

export function Pager({ page, pages, query, name = "page", anchor }: Props) {
  const t = useTranslations("gradebook");
  if (pages <= 1) return null;
  const step = (to: number, label: string) =>
    to >= 1 &&
    to <= pages && (
      <Link href={{ query: { ...query, [name]: to }, hash: anchor }} className="button button-small">
        {label}
      </Link>
    );
  return (
    <nav aria-label={t("pages")} className="flex items-center justify-center gap-4">
      {step(page - 1, t("previous"))}
      <span className="note">{t("pageOf", { page, pages })}</span>
      {step(page + 1, t("next"))}
    </nav>
  );
}
