import type { ComponentProps } from "react";
import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { requireActor } from "@/app/_server/session.ts";
import { coursesToQuiz } from "@/lib/study/quiz/quizzes.ts";
import type { AskingStepper } from "./ask-class.tsx";
import { PackedRun } from "./packed-run.tsx";

type Props = Pick<ComponentProps<typeof AskingStepper>, "replay" | "run">;

/** A run of the playground. Whoever teaches a course can also put its next step to the class. */
export async function RunStepper({ replay, run }: Props) {
  const courses = await coursesToQuiz(await requireActor());
  const shown = <PackedRun json={JSON.stringify(replay)} run={run} courses={courses} />;
  return courses.length === 0 ? shown : <ClientMessages also={["quizRoom"]}>{shown}</ClientMessages>;
}
