import { getTranslations } from "next-intl/server";
import { AssignmentList } from "@/app/_components/assignment-list.tsx";
import { Empty, Section } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { NeedList } from "@/app/_components/need-list.tsx";
import { UnsentNotice } from "@/app/_components/question/unsent-work.tsx";
import { page } from "@/app/_server/pages.tsx";
import { OldKeyNotice } from "@/app/assignments/_components/old-key-notice.tsx";
import { UnmarkedNotice } from "@/app/assignments/_components/unmarked-notice.tsx";
import { MEMBERS, isStaff, requireCourse } from "@/lib/access/courses.ts";
import { listUnmarked } from "@/lib/coursework/grades/unmarked.ts";
import { listNeeds } from "@/lib/coursework/progress/attention.ts";
import { readClassProgress } from "@/lib/coursework/progress/class-progress.ts";
import { listAssignments, type AssignmentSummary } from "@/lib/coursework/progress/listing.ts";
import { CourseHeader } from "../_components/course-header.tsx";
import { Invitation } from "../_components/invitation.tsx";

const GROUPS = ["open", "upcoming", "closed", "draft"] as const;

const groupOf = ({ phase }: AssignmentSummary) =>
  phase === "finished" ? "closed" : (GROUPS.find((group) => group === phase) ?? "open");

export default page<"id">(async (actor, { params: { id } }) => {
  const course = await requireCourse(actor, id, MEMBERS);
  const assignments = await listAssignments(actor, id);
  const t = await getTranslations();
  const staff = isStaff(course.role);
  const teaches = course.role === "instructor" && !course.archivedAt;
  const classProgress = staff ? await readClassProgress(actor, id) : undefined;
  const needs = staff ? await listNeeds(actor, id) : [];
  // A fault has a notice of its own, which names each answer.
  const listed = needs.filter(({ kind }) => kind !== "unmarked");

  return (
    <>
      <CourseHeader
        course={course}
        tab=""
        actions={
          teaches && (
            <Link href={`/courses/${id}/assignments/new`} className="button button-primary">
              {t("assignment.new")}
            </Link>
          )
        }
      />
      {!staff && <UnsentNotice />}
      {listed.length < needs.length && <UnmarkedNotice unmarked={await listUnmarked(actor, id)} />}
      {course.role === "assistant" && <OldKeyNotice actor={actor} course={course} />}
      <div className={`grid grid-cols-1 items-start gap-6 ${staff ? "lg:grid-cols-[2fr_1fr]" : "max-w-3xl"}`}>
        <div className="min-w-0 space-y-6">
          {listed.length > 0 && (
            <Section title={t("attention.title")}>
              <NeedList needs={listed} />
            </Section>
          )}
          {assignments.length === 0 && (
            <Empty>{t(teaches ? "course.createAssignment" : "course.noAssignments")}</Empty>
          )}
          {GROUPS.map((group) => {
            const members = assignments.filter((assignment) => groupOf(assignment) === group);
            return (
              members.length > 0 && (
                <Section key={group} title={t(`agenda.group-${group}`)}>
                  <AssignmentList
                    assignments={group === "closed" ? members.toReversed() : members}
                    classProgress={classProgress}
                  />
                </Section>
              )
            );
          })}
        </div>
        {staff && <Invitation course={course} />}
      </div>
    </>
  );
});
