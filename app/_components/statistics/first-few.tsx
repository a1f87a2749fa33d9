import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

interface Props {
  count: number;
  items: readonly ReactNode[];
  /** Where `items` are one page of more. */
  total?: number;
  /** Follows the last item. */
  children?: ReactNode;
}

/** The top of a ranked list, with the rest a click away. */
export function FirstFew({ count, items, total = items.length, children }: Props) {
  const t = useTranslations("statistics");
  return (
    <div>
      <ol className="divide-y">{items.slice(0, count)}</ol>
      {items.length > count ? (
        <details className="border-t pt-2">
          <summary className="py-1 text-base text-muted">{t("more", { count: total - count })}</summary>
          <ol start={count + 1} className="divide-y">
            {items.slice(count)}
          </ol>
          {children}
        </details>
      ) : (
        children
      )}
    </div>
  );
}
