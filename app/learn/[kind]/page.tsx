import { getTranslations } from "next-intl/server";
import { Blocks } from "@/app/_components/blocks/blocks.tsx";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { Worksheet } from "@/app/_components/question/worksheet.tsx";
import { Words } from "@/app/_components/words.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { practise } from "@/app/practice/actions.ts";
import { bullets, paragraph } from "@/lib/exercises/blocks.ts";
import { nameTopic } from "@/lib/exercises/topics.ts";
import { speak } from "@/lib/language/spoken.ts";
import { viewLesson } from "@/lib/study/practice/lessons.ts";

export default page<"kind">(async (actor, { params, query }) => {
  const {
    kind,
    preset,
    courseId = "",
    sheet,
    explanation,
  } = await viewLesson(actor, params.kind, query.course);
  const t = await getTranslations();
  const speaker = await requestSpeaker(preset);
  const tasks = sheet.parts.filter(({ when }) => !when).map(({ label }) => ({ text: label }));
  const wish = Object.entries({ kind: kind.id, course: courseId }).map(([name, value]) => (
    <input key={name} type="hidden" name={name} value={value} />
  ));

  return (
    <>
      <PageHeader
        title={speaker.text(kind.title)}
        trail={[{ href: "/practice", label: t("practice.title") }]}
        actions={
          <Form action={practise} className="">
            {wish}
            <Submit name="difficulty" value="easy">
              {t("practice.tryOne")}
            </Submit>
          </Form>
        }
      >
        {speaker.text(nameTopic(kind.topic))}
      </PageHeader>
      <div className="max-w-prose font-serif text-lg">
        <Blocks blocks={speak(speaker, kind.lesson.map(paragraph))} />
      </div>
      <h2 className="mt-8 mb-3">{t("practice.example")}</h2>
      <Worksheet sheet={speak(speaker, sheet)}>
        <Panel title={t("practice.asked")}>
          <Blocks blocks={speak(speaker, [bullets(tasks)])} />
        </Panel>
        <Panel title={t("question.workedSolution")}>
          <Blocks blocks={speak(speaker, explanation)} />
        </Panel>
      </Worksheet>
      <h2 className="mt-8 mb-3">{t("practice.mistakes")}</h2>
      <ul className="grid grid-cols-1 gap-3 md:grid-cols-2">
        {kind.misconceptions.map(({ id, name, correction }) => (
          <li
            key={id}
            id={id}
            className="card scroll-mt-8 space-y-2 target:border-accent target:bg-accent-wash sm:p-5"
          >
            <h3>
              <Words of={speaker.phrase(name)} />
            </h3>
            <p className="text-base">
              <Words of={speaker.phrase(correction)} />
            </p>
            <Form action={practise} className="">
              {wish}
              <Submit name="mistake" value={id} className="button button-small">
                {t("practice.practiseMistake")}
              </Submit>
            </Form>
          </li>
        ))}
      </ul>
    </>
  );
});
