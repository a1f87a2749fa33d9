import { getTranslations } from "next-intl/server";
import { Figures } from "@/app/_components/charts/figures.tsx";
import { TextField } from "@/app/_components/forms/fields.tsx";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Time } from "@/app/_components/time.tsx";
import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { page } from "@/app/_server/pages.tsx";
import { watchExam } from "@/lib/coursework/assignments/invigilation.ts";
import { AssignmentHeader } from "../../_components/assignment-header.tsx";
import { giveTime } from "../../time-actions.ts";
import { KeepFresh } from "./keep-fresh.tsx";
import { TakersTable } from "./takers-table.tsx";

const STATES = ["not-started", "working", "handed-in", "time-up"] as const;
const REFRESH_SECONDS = 10;

export default page<"id">(async (actor, { params: { id } }) => {
  const now = new Date();
  const { assignment, students } = await watchExam(actor, id, now);
  const t = await getTranslations("live");
  return (
    <>
      <AssignmentHeader assignment={assignment} tab="/live" />
      <KeepFresh seconds={REFRESH_SECONDS} />
      <div className="space-y-4 max-sm:*:first:grid-cols-2">
        <Figures
          figures={STATES.map((state) => ({
            label: t(state),
            value: students.filter((student) => student.state === state).length,
          }))}
        />
        <p className="note">
          {t("updated", { seconds: REFRESH_SECONDS })} <Time of={now} zone={assignment.course.timeZone} />
        </p>
        {students.length === 0 ? (
          <Empty>{t("noStudents")}</Empty>
        ) : (
          // The form's reply is its last child, and belongs by the buttons rather than under a long table.
          <Form action={giveTime.bind(null, id)} clears className="card flex flex-col gap-2 *:basis-auto">
            <div className="flex flex-wrap items-end gap-2">
              <div className="w-36">
                <TextField
                  label={t("minutes")}
                  name="minutes"
                  type="number"
                  min={1}
                  max={600}
                  required
                  defaultValue={5}
                />
              </div>
              <Submit name="to" value="ticked">
                {t("addToTicked")}
              </Submit>
              <Submit name="to" value="working" className="button">
                {t("addToAll")}
              </Submit>
            </div>
            <p className="note">{t("addHelp")}</p>
            <div className="order-last">
              <ClientMessages also={["live"]}>
                <TakersTable
                  students={students}
                  questionCount={assignment.questions.length}
                  timeZone={assignment.course.timeZone}
                  now={now}
                />
              </ClientMessages>
            </div>
          </Form>
        )}
      </div>
    </>
  );
});
