import { useTranslations } from "next-intl";
import { useState } from "react";
import type { SchedulePart } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import { TransactionName, Words } from "../words.tsx";

interface Props {
  pads: NonNullable<Spoken<SchedulePart>["pads"]>;
  onWrite: (operation: string) => void;
  onErase: () => void;
}

const KEY = "toggle min-h-10 min-w-10 touch-manipulation px-1 py-0 text-base";

/** A phone's keyboard takes a change of layout for each digit and bracket, so an operation can be tapped instead. */
export function OperationPad({ pads, onWrite, onErase }: Props) {
  const t = useTranslations("widgets");
  const [chosen, setChosen] = useState(pads[0]?.tx);
  return (
    <div
      role="group"
      aria-label={t("operationPad")}
      className="space-y-1.5 rounded-lg bg-wash p-2 print:hidden"
    >
      <div className="flex flex-wrap gap-1 border-b border-edge pb-1.5">
        {pads.map(({ tx }) => (
          <button
            key={tx}
            type="button"
            aria-pressed={tx === chosen}
            onClick={() => setChosen(tx)}
            className={KEY}
          >
            <TransactionName tx={tx} />
          </button>
        ))}
        <button type="button" onClick={onErase} className={`${KEY} ml-auto`}>
          {t("eraseOperation")}
        </button>
      </div>
      <div className="flex flex-wrap gap-x-3 gap-y-1">
        {pads
          .find(({ tx }) => tx === chosen)
          ?.lines.map(({ options }, line) => (
            <div key={line} className="flex flex-wrap gap-1">
              {options.map(({ id, label }) => (
                <button key={id} type="button" value={id} onClick={() => onWrite(id)} className={KEY}>
                  <Words of={label} />
                </button>
              ))}
            </div>
          ))}
      </div>
    </div>
  );
}
