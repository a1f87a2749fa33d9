import { useTranslations } from "next-intl";
import { Link } from "@/app/_components/link.tsx";

interface Props {
  page: number;
  pages: number;
  /** The filter, which each link keeps. */
  query: Readonly<Record<string, string | undefined>>;
}

export function Pager({ page, pages, query }: Props) {
  const t = useTranslations("gradebook");
  if (pages <= 1) return null;
  const step = (to: number, label: string) =>
    to >= 1 &&
    to <= pages && (
      <Link href={{ query: { ...query, page: to } }} className="button button-small">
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
