import { useTranslations } from "next-intl";
import { useState } from "react";

/** One page of a list that the browser has whole, and the buttons that turn it. */
export function usePage<Item>(items: readonly Item[], size: number) {
  const t = useTranslations("rosterForm");
  const [asked, turnTo] = useState(0);
  const last = Math.max(0, Math.ceil(items.length / size) - 1);
  const page = Math.min(asked, last);
  const shown = items.slice(page * size, (page + 1) * size);
  const step = (to: number, label: string) => (
    <button
      type="button"
      className="button button-small"
      disabled={to < 0 || to > last}
      onClick={() => turnTo(to)}
    >
      {label}
    </button>
  );
  const pager = last > 0 && (
    <div className="mt-2 flex flex-wrap items-center justify-center gap-x-4 gap-y-1">
      {step(page - 1, t("previous"))}
      <span className="note">
        {t("range", { from: page * size + 1, to: page * size + shown.length, count: items.length })}
      </span>
      {step(page + 1, t("next"))}
    </div>
  );
  return { shown, pager };
}
