import { useTranslations } from "next-intl";
import type { QuestionDesign } from "@/lib/coursework/questions/plan.ts";
import { newAsk, newQuestion } from "./catalogue.ts";
import { FormatButtons } from "./concept/format-buttons.tsx";
import { Gallery } from "./gallery.tsx";
import { Reuse } from "./reuse.tsx";

interface Props {
  /** It also offers the questions of other assignments. */
  reuses?: boolean;
  onAdd: (design: QuestionDesign) => void;
}

export function AddQuestion({ reuses = true, onAdd }: Props) {
  const t = useTranslations();
  return (
    <section className="space-y-5">
      <h2>{t("writing.newQuestion")}</h2>
      <div className="grid grid-cols-1 items-start gap-4 md:grid-cols-2">
        <div className="space-y-2 rounded-xl border bg-sheet p-4">
          <p className="text-base">{t("writing.pasteHelp")}</p>
          <button
            type="button"
            onClick={() => onAdd(newQuestion({ schedule: "" }))}
            className="button button-primary"
          >
            {t("writing.paste")}
          </button>
        </div>
        {reuses && <Reuse onAdd={onAdd} />}
        <div className="rounded-xl border bg-sheet p-4 md:col-span-2">
          <FormatButtons
            label={t("ownFields.writeOne")}
            onAdd={(ask) => onAdd(newQuestion({ asks: [ask] }))}
          />
        </div>
      </div>
      <p className="text-base">{t("writing.galleryHelp")}</p>
      <Gallery onPick={(kind) => onAdd(newQuestion({ asks: [newAsk(kind)] }))} />
    </section>
  );
}
