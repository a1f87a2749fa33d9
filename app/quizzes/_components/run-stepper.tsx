import type { ComponentProps } from "react";
import { Stepper } from "@/app/_components/stepper/stepper.tsx";
import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { requireActor } from "@/app/_server/session.ts";
import { coursesToQuiz } from "@/lib/study/quiz/quizzes.ts";
import { AskingStepper } from "./ask-class.tsx";

type Props = Pick<ComponentProps<typeof AskingStepper>, "replay" | "run">;

/** A run of the playground. Whoever teaches a course can also put its next step to the class. */
export async function RunStepper({ replay, run }: Props) {
  const courses = await coursesToQuiz(await requireActor());
  if (courses.length === 0) return <Stepper replay={replay} />;
  return (
    <ClientMessages also={["quizRoom"]}>
      <AskingStepper replay={replay} run={run} courses={courses} />
    </ClientMessages>
  );
}
