import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Words } from "@/app/_components/words.tsx";
import type { ShownPoll } from "@/lib/study/quiz/projector.ts";

type Outcome = NonNullable<ShownPoll["outcome"]>;
type Counts = Outcome["others"];

const ROUNDS = ["first", "second"] as const;

interface RowProps {
  mark: string;
  counts: Counts;
  totals: Counts;
  twice: boolean;
  colour: string;
  children: ReactNode;
}

function Row({ mark, counts, totals, twice, colour, children }: RowProps) {
  const t = useTranslations("quizRoom");
  const format = useFormatter();
  const percent = (round: keyof Counts) => Math.round((100 * counts[round]) / Math.max(1, totals[round]));
  return (
    <li
      data-group
      className="grid grid-cols-[1.5rem_1fr] items-center gap-x-3 py-1.5 @md:grid-cols-[1.5rem_3fr_2fr]"
    >
      <span className="font-serif text-2xl font-semibold">{mark}</span>
      <div className="min-w-0 leading-snug">{children}</div>
      <div className="col-start-2 space-y-0.5 tabular-nums @md:col-start-3">
        {ROUNDS.slice(0, twice ? 2 : 1).map((round, index) => {
          const earlier = twice && index === 0;
          return (
            <p
              key={round}
              className={`flex items-center gap-2 ${earlier ? "text-sm text-muted" : "font-semibold"}`}
            >
              {twice && <span className="sr-only">{t(index === 0 ? "round-1" : "round-2")}</span>}
              <span className={`grow rounded bg-wash ${earlier ? "h-2" : "h-5"}`}>
                <span
                  className={`block h-full rounded ${earlier ? "bg-edge" : colour}`}
                  style={{ width: `${percent(round)}%` }}
                />
              </span>
              <span className="w-12 text-right">
                {format.number(percent(round) / 100, { style: "percent" })}
              </span>
              {twice && (
                <span data-shift className="w-9 text-right">
                  {!earlier &&
                    format.number(percent("second") - percent("first"), { signDisplay: "exceptZero" })}
                </span>
              )}
            </p>
          );
        })}
      </div>
    </li>
  );
}

/** Until the rules are `named`, nothing tells which group is right, so that the class can still discuss it. */
export function Votes({ poll, outcome, named }: { poll: ShownPoll; outcome: Outcome; named: boolean }) {
  const t = useTranslations("quizRoom");
  const { groups, others, totals, key } = outcome;
  const shared = { totals, twice: poll.round === 2 && totals.second > 0 };
  const [asked, ...further] = poll.question.sheet.parts.filter(({ when }) => !when);
  return (
    <div className="space-y-1">
      {asked && further.length === 0 && (
        <h2>
          <Words of={asked.label} />
        </h2>
      )}
      <ol className="divide-y">
        {groups
          .filter(({ first, second }) => named || first + second > 0)
          .map((group, index) => {
            const rule = key.wrongRules.find(({ id }) => id === group.rule);
            const colour = !named ? "bg-accent" : group.right ? "bg-good" : "bg-bad";
            return (
              <Row
                key={index}
                {...shared}
                mark={String.fromCharCode(65 + index)}
                counts={group}
                colour={colour}
              >
                <p>
                  <Words of={group.text} />
                </p>
                {named && (
                  <p className={`font-semibold ${group.right ? "text-good" : "text-bad"}`}>
                    {group.right ? `✓ ${t("right")}` : `✗ ${group.possibly ? t("possibly") : ""} `}
                    {!group.right && (rule ? <Words of={rule.name} /> : t("noRule"))}
                  </p>
                )}
              </Row>
            );
          })}
        {others.first + others.second > 0 && (
          <Row {...shared} mark="" counts={others} colour="bg-edge">
            <span className="text-muted">{t("others")}</span>
          </Row>
        )}
      </ol>
      <p className="text-base text-muted">
        {shared.twice
          ? `${t("twoVotes", totals)} ${t("changed", totals)} ${named ? t("moved", totals) : ""}`
          : t("oneVote", totals)}
      </p>
    </div>
  );
}
