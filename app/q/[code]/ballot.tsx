import { useTranslations } from "next-intl";
import { Notice } from "@/app/_components/notice.tsx";
import { useTabMemory } from "@/app/_components/use-tab-memory.ts";
import { Inputs, QuestionSheet } from "@/app/quizzes/_components/question-sheet.tsx";
import type { PollOnPhone, QuizState } from "@/lib/study/quiz/voting.ts";
import { OwnAnswer, Verdict } from "./result.tsx";
import { useVote } from "./use-vote.ts";

interface Props extends QuizState {
  poll: NonNullable<QuizState["poll"]>;
  sheet: PollOnPhone;
  /** Under this name the tab keeps what was entered and what was sent. */
  memory: string;
}

export function Ballot({ poll: { id, phase, round }, vote, mark, sheet, memory }: Props) {
  const t = useTranslations("quizRoom");
  const { question, key } = sheet;
  const [draft, setDraft] = useTabMemory(`${memory}.draft`, vote?.answer ?? question.start);
  const [lastSent, send] = useVote(id, memory);
  const sent = lastSent?.round === round ? lastSent : undefined;
  const stored = vote?.round === round ? vote : undefined;
  const reply = sent?.reply;
  const counted = reply && "counted" in reply ? reply.counted : undefined;
  // Another tab or phone may have voted since.
  const standing = sent && counted && sent.sequence >= (stored?.sequence ?? 0) ? sent : stored;
  const sending = sent !== undefined && !reply;

  if (phase !== "voting") {
    const answer = (standing ?? vote)?.answer;
    const unsent = !sent && !vote && draft !== question.start;
    return (
      <>
        {sending && <Notice tone="warn">{t("sending")}</Notice>}
        {counted === false && <Notice tone="warn">{t(answer ? "changeTooLate" : "tooLate")}</Notice>}
        {unsent && <Notice tone="warn">{t("neverSent")}</Notice>}
        {key && mark ? <Verdict mark={mark} wrongRules={key.wrongRules} /> : <Notice>{t("closed")}</Notice>}
        <QuestionSheet question={question}>
          <OwnAnswer
            question={question}
            answer={answer}
            solution={mark?.score === 1 ? undefined : key?.solution}
          />
        </QuestionSheet>
      </>
    );
  }

  const isIn = standing !== undefined && JSON.stringify(standing.answer) === JSON.stringify(draft);
  const sequence = Math.max(sent?.sequence ?? 0, stored?.sequence ?? 0) + 1;
  return (
    <>
      {round === 2 && !standing && <Notice tone="accent">{t("voteAgain")}</Notice>}
      <QuestionSheet question={question}>
        <Inputs question={question} answer={draft} onChange={setDraft} />
        <div className="space-y-2">
          <button
            type="button"
            className={`button w-full ${isIn ? "" : "button-primary"}`}
            onClick={() => send({ round, sequence, answer: draft })}
          >
            {t(standing ? "sendChange" : "send")}
          </button>
          {reply && "refused" in reply ? (
            <Notice tone="bad">{reply.refused}</Notice>
          ) : sending ? (
            <Notice>{t("sending")}</Notice>
          ) : (
            standing && <Notice tone={isIn ? "good" : "warn"}>{t(isIn ? "counted" : "unsent")}</Notice>
          )}
        </div>
      </QuestionSheet>
    </>
  );
}
