import { useTranslations } from "next-intl";
import { TextField } from "@/app/_components/forms/fields.tsx";
import { ActionButton, Form, Submit } from "@/app/_components/forms/form.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import type { QuizOfActor } from "@/lib/study/quiz/access.ts";
import { revisionOfQuiz } from "@/lib/study/quiz/quizzes.ts";
import { discard, saveSettings } from "../actions.ts";

export function Settings({ quiz }: { quiz: QuizOfActor }) {
  const t = useTranslations("quiz");
  return (
    <Panel title={t("settings")}>
      <Form action={saveSettings.bind(null, quiz.id)} revision={revisionOfQuiz(quiz)} className="space-y-3">
        <TextField name="title" label={t("title")} defaultValue={quiz.title} maxLength={120} required />
        <TextField
          name="points"
          type="number"
          label={t("points")}
          help={t("pointsHelp")}
          defaultValue={quiz.points}
          min={0}
          step="any"
          required
        />
        <Submit className="button">{t("save")}</Submit>
      </Form>
      <div className="border-t pt-4">
        <ActionButton
          action={discard.bind(null, quiz.id)}
          confirm={t("deleteSure")}
          className="button button-small"
        >
          {t("delete")}
        </ActionButton>
      </div>
    </Panel>
  );
}
