import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { isGuarded } from "@/lib/coursework/attempts/admission.ts";
import { dealtTo } from "@/lib/coursework/questions/dealing.ts";
import { describeQuestion } from "@/lib/coursework/questions/plan.ts";
import { AssignmentHeader } from "../../_components/assignment-header.tsx";
import { LiveBoard } from "./live-board.tsx";
import { readLiveState } from "./live-state.ts";

export default page<"id">(async (actor, { params: { id }, query }) => {
  const { assignment, state } = await readLiveState(actor, id, query);
  const speaker = await requestSpeaker();
  const exam = {
    id: assignment.id,
    timeZone: assignment.course.timeZone,
    questionCount: dealtTo(assignment.questions).length,
    questions: assignment.questions
      .map(describeQuestion)
      .map(({ id, position, title }) => ({ value: id, label: `${position}. ${speaker.text(title)}` })),
    guarded: isGuarded(assignment),
    hasNetworks: assignment.networks !== "",
  };
  return (
    <>
      <AssignmentHeader assignment={assignment} tab="/live" />
      <ClientMessages also={["live", "corrections", "gradebook"]}>
        <LiveBoard exam={exam} rendered={state} />
      </ClientMessages>
    </>
  );
});
