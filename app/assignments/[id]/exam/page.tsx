import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import { Badge } from "@/app/_components/badge.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { Markdown } from "@/app/_server/markdown.tsx";
import { page } from "@/app/_server/pages.tsx";
import { viewExamPaper } from "@/lib/coursework/attempts/sitting.ts";
import { speak } from "@/lib/language/spoken.ts";
import { Barred } from "./barred.tsx";
import type { ExamQuestion } from "./exam-questions.ts";
import { Exam } from "./exam.tsx";

export default page<"id">(async (actor, { params: { id }, query }) => {
  const paper = await viewExamPaper(actor, id);
  const home = `/assignments/${id}`;
  if (!paper) redirect(home);
  if (paper.barred) {
    return (
      <ClientMessages also={["sitting"]}>
        <PageHeader title={paper.title} />
        <Barred attemptId={paper.attemptId} reason={(await requestSpeaker()).text(paper.barred)} />
      </ClientMessages>
    );
  }
  const t = await getTranslations();
  const questions = await Promise.all(
    paper.questions.map(
      async ({ variantId, position, title, points, dropped, rewordedAt, preset, sheet, draft }) => {
        const speaker = await requestSpeaker(preset);
        return {
          variantId,
          position,
          points,
          dropped,
          rewordedAt,
          draft,
          title: speaker.text(title),
          sheet: speak(speaker, sheet),
        };
      },
    ),
  );
  const first = questions.find(({ position }) => String(position) === query.question)?.position ?? 1;

  return (
    <ClientMessages also={["sitting", "question", "corrections"]}>
      <PageHeader
        title={paper.title}
        actions={paper.preview && <Badge tone="warn">{t("assignment.previewBadge")}</Badge>}
      />
      {paper.instructions && (
        <details className="-mt-4 mb-4">
          <summary className="note">{t("editor.instructions")}</summary>
          <Markdown text={paper.instructions} />
        </details>
      )}
      <Exam
        key={paper.attemptId}
        attemptId={paper.attemptId}
        clock={paper.clock}
        questionsInJson={JSON.stringify(questions satisfies ExamQuestion[])}
        first={first}
        timeZone={paper.timeZone}
        home={home}
      />
    </ClientMessages>
  );
});
