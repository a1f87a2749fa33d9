import { getTranslations } from "next-intl/server";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { page } from "@/app/_server/pages.tsx";
import { EDITOR_MESSAGES, kindsOnOffer } from "@/app/assignments/_editor/editor-page.tsx";
import { viewWriting } from "@/lib/study/quiz/overview.ts";
import { write } from "../../actions.ts";
import { Writer } from "./writer.tsx";

export default page<"id">(async (actor, { params, query }) => {
  const { quiz, design, draftName } = await viewWriting(actor, params.id, query.poll);
  const t = await getTranslations("quiz");
  return (
    <ClientMessages also={[...EDITOR_MESSAGES, "quizRoom"]}>
      <PageHeader title={t("write")} trail={[{ href: `/quizzes/${quiz.id}`, label: quiz.title }]} />
      <Writer
        courseId={quiz.courseId}
        kinds={await kindsOnOffer(quiz.course)}
        draftName={draftName}
        initial={design ?? null}
        onKeep={write.bind(null, quiz.id, query.poll)}
      />
    </ClientMessages>
  );
});
