import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { getTranslations } from "next-intl/server";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { page } from "@/app/_server/pages.tsx";
import { groupOf, SORTS } from "@/lib/coursework/grades/groups.ts";
import { MOST_DROPPED, MOST_GROUPS, viewWeighting } from "@/lib/coursework/grades/weighting.ts";
import { GradesHeader } from "../_components/grades-header.tsx";
import { setGroups } from "../actions.ts";
import { GroupFields } from "./group-fields.tsx";

export default page<"id">(async (actor, { params: { id } }) => {
  const { course, groups, revision, assignments } = await viewWeighting(actor, id);
  const t = await getTranslations("totals");
  // The fields want to be told where each one is, not only the exceptions that are stored.
  const spelledOut = groups.map((group) => ({
    ...group,
    assignments: assignments.filter((one) => groupOf(groups, one) === group).map((one) => one.id),
    takes: SORTS.filter((sort) => groupOf(groups, { id: "", sort }) === group),
  }));
  return (
    <>
      <GradesHeader course={course} view="weights" />
      <div className="max-w-3xl">
        <Panel title={t("title")}>
          <Form action={setGroups.bind(null, course.id)} revision={revision} className="space-y-6">
            <ClientMessages also={["totals"]}>
              <GroupFields
                stored={spelledOut}
                assignments={assignments}
                sorts={SORTS}
                most={{ groups: MOST_GROUPS, dropped: MOST_DROPPED }}
              />
            </ClientMessages>
            <Submit>{t("save")}</Submit>
          </Form>
        </Panel>
      </div>
    </>
  );
});
