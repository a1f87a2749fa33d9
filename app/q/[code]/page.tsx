import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { asProblem } from "@/lib/platform/refusal.ts";
import { prepareForQuestions } from "@/lib/study/quiz/asked.ts";
import { joinQuiz } from "@/lib/study/quiz/voting.ts";
import { CodeForm } from "../code-form.tsx";
import { Phone } from "./phone.tsx";

export default page<"code">(async (actor, { params: { code } }) => {
  prepareForQuestions();
  const quiz = await joinQuiz(actor, code).catch(asProblem);
  if ("problem" in quiz)
    return <CodeForm typed={code} problem={(await requestSpeaker()).text(quiz.problem)} />;
  return (
    <ClientMessages also={["quizRoom"]}>
      <title>{`${quiz.title} · Interleave`}</title>
      <h1 className="mb-3 text-xl">{quiz.title}</h1>
      <Phone quizId={quiz.id} userId={actor.id} counts={quiz.counts} initial={quiz.state} />
    </ClientMessages>
  );
});
