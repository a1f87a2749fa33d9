import { useTranslations } from "next-intl";
import { AnswerView } from "@/app/_components/answers/answer-view.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { PartCard } from "@/app/_components/question/part-card.tsx";
import { Words } from "@/app/_components/words.tsx";
import { askedParts } from "@/lib/browser/progress.ts";
import type { Answer } from "@/lib/exercises/parts/part.ts";
import type { WordedKey, WordedQuestion } from "@/lib/study/quiz/posing.ts";
import type { QuizState } from "@/lib/study/quiz/voting.ts";

export function Verdict({
  mark: { score, misconceptions, possibly },
  wrongRules,
}: { mark: NonNullable<QuizState["mark"]> } & Pick<WordedKey, "wrongRules">) {
  const t = useTranslations("quizRoom");
  const held = misconceptions.flatMap((id) => wrongRules.find((rule) => rule.id === id) ?? []);
  return (
    <Notice tone={score === 1 ? "good" : "warn"}>
      <p className="font-semibold">{t(score === 1 ? "wasRight" : score > 0 ? "wasPartly" : "wasWrong")}</p>
      {held.map(({ id, name, correction }) => (
        <p key={id} className="mt-1">
          <span className="block font-medium">
            {possibly.includes(id) && t("possibly")} <Words of={name} />
          </span>
          <Words of={correction} />
        </p>
      ))}
    </Notice>
  );
}

interface Props {
  question: WordedQuestion;
  answer: Answer | undefined;
  solution: Answer | undefined;
}

export function OwnAnswer({ question: { sheet }, answer, solution }: Props) {
  const t = useTranslations("quizRoom");
  const sides = [
    { title: t("yourAnswer"), given: answer },
    { title: t("aRightAnswer"), given: solution },
  ].flatMap(({ title, given }) => (given ? [{ title, given, parts: askedParts(sheet.parts, given) }] : []));
  return (
    <>
      {!answer && <p className="text-muted">{t("noVote")}</p>}
      {sheet.parts
        .filter((part) => sides.some(({ parts }) => parts.includes(part)))
        .map((part, index) => (
          <PartCard key={part.id} part={part} index={index}>
            {sides
              .filter(({ parts }) => parts.includes(part))
              .map(({ title, given }) => (
                <div key={title}>
                  <h3 className="eyebrow mb-1">{title}</h3>
                  <AnswerView part={part} value={given[part.id]} />
                </div>
              ))}
          </PartCard>
        ))}
    </>
  );
}
