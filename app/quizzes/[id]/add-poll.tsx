import { getTranslations } from "next-intl/server";
import { SelectField } from "@/app/_components/forms/fields.tsx";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { DIFFICULTIES } from "@/lib/exercises/kind.ts";
import { KINDS } from "@/lib/exercises/kinds/index.ts";
import { nameTopic } from "@/lib/exercises/topics.ts";
import type { QuizOfActor } from "@/lib/study/quiz/access.ts";
import type { StaffView } from "@/lib/study/quiz/overview.ts";
import { borrow, generate } from "../actions.ts";

export async function AddPoll({ quiz, assignments }: { quiz: QuizOfActor } & Pick<StaffView, "assignments">) {
  const t = await getTranslations();
  const { text } = await requestSpeaker();
  return (
    <Panel title={t("quiz.add")}>
      <Form action={generate.bind(null, quiz.id)} className="space-y-2">
        <SelectField name="kind" label={t("quiz.generated")}>
          {[...new Set(KINDS.map(({ topic }) => topic))].map((topic) => (
            <optgroup key={topic} label={text(nameTopic(topic))}>
              {KINDS.filter((kind) => kind.topic === topic).map(({ id, title }) => (
                <option key={id} value={id}>
                  {text(title)}
                </option>
              ))}
            </optgroup>
          ))}
        </SelectField>
        <div className="flex flex-wrap items-end gap-2">
          <SelectField
            name="difficulty"
            label={t("quiz.difficulty")}
            choices={DIFFICULTIES.map((value) => ({ value, label: t(`difficulty.${value}`) }))}
          />
          <Submit className="button">{t("quiz.addGenerated")}</Submit>
        </div>
      </Form>
      {assignments.length > 0 && (
        <Form action={borrow.bind(null, quiz.id)} className="space-y-2 border-t pt-4">
          <SelectField name="question" label={t("quiz.assigned")} help={t("quiz.assignedHelp")}>
            {assignments.map(({ id, title, questions }) => (
              <optgroup key={id} label={title}>
                {questions.map(({ id, position, title, atRisk }) => (
                  <option key={id} value={id}>
                    {position}. {atRisk ? t("quiz.stillOpen", { title: text(title) }) : text(title)}
                  </option>
                ))}
              </optgroup>
            ))}
          </SelectField>
          <Submit className="button">{t("quiz.addAssigned")}</Submit>
        </Form>
      )}
      <div className="flex flex-wrap gap-2 border-t pt-4">
        {quiz.course.role === "instructor" && (
          <Link href={`/quizzes/${quiz.id}/write`} className="button">
            {t("quiz.write")}
          </Link>
        )}
        <Link href="/playground" className="button">
          {t("quiz.fromPlayground")}
        </Link>
      </div>
    </Panel>
  );
}
