import { useTranslations } from "next-intl";
import { useId, useRef, useState } from "react";
import { plainText } from "@/lib/browser/phrase.ts";
import { mergePlaced, MOST_PLACED, placedId } from "@/lib/browser/placement.ts";
import type { PlacementPart } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import { Words } from "../words.tsx";
import type { InputProps } from "./input-props.ts";

const PLACED = "rounded-md border border-dashed border-edge bg-sheet px-1.5";

function tokensOf(part: Spoken<PlacementPart>, value: readonly string[]) {
  const options = part.groups.flatMap((group) => group.options);
  return mergePlaced(part.steps, value).map((token) =>
    "step" in token
      ? { placed: false, index: token.index, text: token.step.text }
      : {
          placed: true,
          index: token.index,
          text: options.find(({ id }) => id === token.option)?.label ?? [],
        },
  );
}

export function PlacementView({ part, value }: { part: Spoken<PlacementPart>; value: readonly string[] }) {
  return (
    <ol className="flex flex-wrap items-center gap-1.5">
      {tokensOf(part, value).map(({ placed, text }, index) => (
        <li key={index} className={placed ? PLACED : "text-lg"}>
          <Words of={text} />
        </li>
      ))}
    </ol>
  );
}

/** Works like a line of text: a caret, which arrow keys move, and a keypad that types at it. */
export function PlacementInput({ part, value = [], onChange }: InputProps<PlacementPart, readonly string[]>) {
  const t = useTranslations("widgets");
  const name = useId();
  const line = useRef<HTMLDivElement>(null);
  const [wanted, setCaret] = useState(0);
  const [news, setNews] = useState("");
  const tokens = tokensOf(part, value);
  const caret = Math.min(wanted, tokens.length);
  const whereIs = (at: number) =>
    tokens[at] ? t("before", { next: plainText(tokens[at].text) }) : t("atTheEnd");

  function insert(option: string, what: string) {
    const placedBefore = tokens.slice(0, caret).filter(({ placed }) => placed).length;
    onChange(value.toSpliced(placedBefore, 0, placedId({ gap: caret - placedBefore, option })));
    setCaret(caret + 1);
    setNews(t("placed", { what, where: whereIs(caret) }));
  }

  function remove(at: number) {
    const token = tokens[at];
    if (!token?.placed) return;
    onChange(value.length > 1 ? value.toSpliced(token.index, 1) : undefined);
    setCaret(at);
    setNews(t("removed", { what: plainText(token.text) }));
    line.current?.querySelectorAll("input")[at]?.focus();
  }

  const slot = (at: number) => (
    <span className="relative grid h-10 w-6 place-items-center">
      <input
        type="radio"
        name={name}
        value={tokens[at]?.placed ? "" : (tokens[at]?.index ?? part.steps.length)}
        aria-label={whereIs(at)}
        checked={caret === at}
        onChange={() => setCaret(at)}
        onKeyDown={({ key }) =>
          (key === "Backspace" || key === "Delete") && remove(key === "Delete" ? at : at - 1)
        }
        className="peer absolute inset-0 size-full cursor-pointer appearance-none rounded hover:bg-wash"
      />
      <span className="pointer-events-none relative size-1.5 rounded-full bg-edge peer-checked:h-8 peer-checked:w-1 peer-checked:bg-accent forced-colors:border" />
    </span>
  );

  return (
    <div className="space-y-3">
      <div
        ref={line}
        role="group"
        aria-label={t("whereToPlace")}
        className="flex flex-wrap items-center rounded-lg bg-paper p-2"
      >
        {tokens.map(({ placed, text }, at) => (
          <span key={at} className="flex items-center">
            {slot(at)}
            {placed ? (
              <button
                type="button"
                tabIndex={-1}
                aria-label={t("remove", { what: plainText(text) })}
                onClick={() => remove(at)}
                className={`${PLACED} min-h-8 whitespace-nowrap hover:bg-wash`}
              >
                <Words of={text} /> <span className="text-muted">×</span>
              </button>
            ) : (
              <span className="text-xl">
                <Words of={text} />
              </span>
            )}
          </span>
        ))}
        {slot(tokens.length)}
      </div>
      <div className="flex flex-wrap gap-x-4 gap-y-1.5">
        {part.groups.map(({ options }, index) => (
          <div key={index} className="flex flex-wrap gap-1">
            {options.map(({ id, label }) => (
              <button
                key={id}
                type="button"
                value={id}
                disabled={value.length >= MOST_PLACED}
                onClick={() => insert(id, plainText(label))}
                className="button button-small min-w-18 px-2"
              >
                <Words of={label} />
              </button>
            ))}
          </div>
        ))}
      </div>
      <p className="note">{t("placementHelp")}</p>
      <p role="status" className="sr-only">
        {news}
      </p>
    </div>
  );
}
