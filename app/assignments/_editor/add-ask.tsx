import { useTranslations } from "next-intl";
import { Fragment, useState } from "react";
import { AnswerView } from "@/app/_components/answers/answer-view.tsx";
import { Words } from "@/app/_components/words.tsx";
import { plainText } from "@/lib/browser/phrase.ts";
import { askedParts } from "@/lib/browser/progress.ts";
import type { Offers } from "@/lib/coursework/editor/offers.ts";
import type { AskPlan, QuestionDesign } from "@/lib/coursework/questions/plan.ts";
import { newAsk, useCatalogue } from "./catalogue.ts";

type Offer = Offers["offers"][number];

/** Its verdicts in a line, and the whole key on request. */
function OfferedAnswer({ parts, solution }: Offer) {
  const t = useTranslations("writing");
  const asked = askedParts(parts, solution);
  const verdicts = asked.flatMap((part) => {
    const option = part.type === "choice" && part.options.find(({ id }) => id === solution[part.id]);
    return option ? [{ part, option }] : [];
  });
  return (
    <details className="note">
      <summary>
        {verdicts.length === 0 && t("itsAnswer")}
        {verdicts.slice(0, 2).map(({ part, option }) => (
          <Fragment key={part.id}>
            <Words of={part.label} />{" "}
            <strong className="mr-2 text-ink">
              <Words of={option.label} />
            </strong>
          </Fragment>
        ))}
      </summary>
      <div className="mt-2 space-y-3 text-ink">
        {asked.map((part) => (
          <div key={part.id}>
            <p className="font-semibold">
              <Words of={part.label} />
            </p>
            <AnswerView part={part} value={solution[part.id]} />
          </div>
        ))}
      </div>
    </details>
  );
}

interface Props {
  design: QuestionDesign;
  /** For a subject of the instructor's own. */
  offers: readonly Offer[] | undefined;
  onAdd: (ask: AskPlan) => void;
}

export function AddAsk({ design: { asks, schedule }, offers = [], onAdd }: Props) {
  const t = useTranslations("writing");
  // It stands above the asks and stays open, so that adding one moves nothing under the pointer.
  const [open] = useState(asks.length === 0);
  const { kinds, kindOf } = useCatalogue();
  const used = asks.flatMap((ask) => kindOf(ask) ?? []).find(({ authoredSetting }) => !authoredSetting);
  const shares = (kind: string) =>
    !used || (used.subject && kindOf({ kind })?.subject?.id === used.subject.id);
  const fitting = offers.filter(({ kind }) => shares(kind));
  const plain = kinds.filter(
    ({ id, authoredSetting }) => authoredSetting ?? (schedule === undefined && shares(id)),
  );
  const isAsked = ({ kind, options }: Offer) =>
    asks.some((ask) => ask.kind === kind && JSON.stringify(ask.options) === JSON.stringify(options));

  const rowOf = (offer: Offer) => {
    const kind = kindOf(offer);
    const title = plainText(offer.label);
    return (
      <li key={title} className="flex items-start gap-3 py-2">
        <div className="min-w-0 grow">
          <p className="text-base font-semibold">{title}</p>
          {offer.warnings.map(({ text }, index) => (
            <p key={index} className="text-[0.9375rem] text-warn">
              <Words of={text} />
            </p>
          ))}
          <OfferedAnswer {...offer} />
        </div>
        <button
          type="button"
          aria-label={t(isAsked(offer) ? "askAgainNamed" : "askNamed", { title })}
          onClick={() => kind && onAdd(newAsk(kind, offer.options))}
          className={`button button-small shrink-0 ${isAsked(offer) ? "" : "border-accent text-accent"}`}
        >
          {t(isAsked(offer) ? "askAgain" : "askThis")}
        </button>
      </li>
    );
  };
  const weak = fitting.filter((offer) => offer.weak);

  return (
    <details open={open} className="rounded-xl bg-wash px-4 py-3 open:space-y-2">
      <summary className="font-serif text-lg font-semibold">
        {t(asks.length === 0 ? "whatToAsk" : "askMore")}
      </summary>
      <ul className="divide-y empty:hidden">{fitting.filter((offer) => !weak.includes(offer)).map(rowOf)}</ul>
      {weak.length > 0 && (
        <details open={weak.length === fitting.length}>
          <summary className="text-base text-muted">{t("weakOffers", { count: weak.length })}</summary>
          <ul className="divide-y">{weak.map(rowOf)}</ul>
        </details>
      )}
      <div className="flex flex-wrap gap-2">
        {plain.map((kind) => (
          <button
            key={kind.id}
            type="button"
            aria-label={t("askNamed", { title: kind.title })}
            title={kind.summary}
            onClick={() => onAdd(newAsk(kind))}
            className="button button-small text-left"
          >
            + {kind.title}
          </button>
        ))}
      </div>
    </details>
  );
}
