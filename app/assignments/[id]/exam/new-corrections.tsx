import { useTranslations } from "next-intl";
import { useState } from "react";
import { TONES } from "@/app/_components/badge.tsx";
import type { Correction } from "@/lib/coursework/attempts/corrections.ts";
import { CorrectionText } from "../../_components/correction-list.tsx";

/** Those that came while the page was open, wherever the student has scrolled to, until they have read them. */
export function NewCorrections({ corrections }: { corrections: readonly Correction[] }) {
  const t = useTranslations("corrections");
  const [read, setRead] = useState(corrections);
  const unread = corrections.filter(({ id }) => !read.some((one) => one.id === id));
  return (
    <div
      className={
        unread.length > 0 ? `rounded-lg border-l-4 border-current px-4 py-3 shadow-lg ${TONES.warn}` : "m-0"
      }
    >
      {/* It is there from the start, or a screen reader would not notice it fill. The keyboard's focus stays put. */}
      <div aria-live="assertive" className="text-base text-ink">
        {unread.map((correction) => (
          <p key={correction.id} className="line-clamp-4">
            <span className="font-semibold">{t("new")}</span> <CorrectionText correction={correction} />
          </p>
        ))}
      </div>
      {unread.length > 0 && (
        <p className="mt-2 flex flex-wrap items-center gap-x-3 gap-y-1 text-ink">
          <button type="button" className="button button-small" onClick={() => setRead(corrections)}>
            {t("read")}
          </button>
          <span className="text-sm">{t("stays")}</span>
        </p>
      )}
    </div>
  );
}
