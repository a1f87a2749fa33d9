import { getTranslations } from "next-intl/server";
import { Badge } from "@/app/_components/badge.tsx";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { page } from "@/app/_server/pages.tsx";
import { MEMBERS, STAFF, requireCourse } from "@/lib/access/courses.ts";
import { listMembers } from "@/lib/people/courses/members.ts";
import { CourseHeader } from "../../_components/course-header.tsx";
import { Invitation } from "../../_components/invitation.tsx";
import { saveMember } from "../../actions.ts";

export default page<"id">(async (actor, { params: { id } }) => {
  const course = await requireCourse(actor, id, STAFF);
  const members = await listMembers(actor, id);
  const t = await getTranslations();
  const students = members.filter(({ role, removed }) => role === "student" && !removed).length;

  return (
    <>
      <CourseHeader course={course} tab="/people" />
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[2fr_1fr]">
        <Panel title={t("course.students", { count: students })} note={t("course.rolesHelp")}>
          <ul className="divide-y border-t">
            {members.map(({ id: userId, name, email, role, section, removed, simulated }) => (
              <li key={userId} className="flex flex-wrap items-center justify-between gap-x-4 gap-y-1 py-2">
                <div className="min-w-0">
                  <span className={removed ? "text-muted line-through" : ""}>{name}</span>
                  {!simulated && <span className="note block">{email}</span>}
                </div>
                {course.role === "instructor" && !simulated ? (
                  <Form
                    action={saveMember.bind(null, id, userId)}
                    className="flex flex-wrap justify-end gap-x-2"
                  >
                    <input
                      name="section"
                      aria-label={t("course.sectionOf", { name })}
                      placeholder={t("rosterForm.role-section")}
                      defaultValue={section ?? ""}
                      className="input min-h-9 w-24 py-1"
                    />
                    <select
                      name="role"
                      aria-label={t("course.roleOf", { name })}
                      defaultValue={removed ? "removed" : role}
                      className="input min-h-9 w-auto py-1"
                    >
                      {[...MEMBERS, "removed" as const].map((value) => (
                        <option key={value} value={value}>
                          {t(`course.${value}`)}
                        </option>
                      ))}
                    </select>
                    <Submit className="button button-small">{t("site.save")}</Submit>
                  </Form>
                ) : (
                  <Badge>{t(`course.${removed ? "removed" : role}`)}</Badge>
                )}
              </li>
            ))}
          </ul>
        </Panel>
        <Invitation course={course} />
      </div>
    </>
  );
});
