import { getTranslations } from "next-intl/server";
import { AssignmentList } from "@/app/_components/assignment-list.tsx";
import { Empty } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { UnsentNotice } from "@/app/_components/question/unsent-work.tsx";
import { page } from "@/app/_server/pages.tsx";
import { AppealsNotice } from "@/app/assignments/_components/appeals-notice.tsx";
import { OldKeyNotice } from "@/app/assignments/_components/old-key-notice.tsx";
import { UnmarkedNotice } from "@/app/assignments/_components/unmarked-notice.tsx";
import { MEMBERS, isStaff, requireCourse } from "@/lib/access/courses.ts";
import { listUnmarked } from "@/lib/coursework/grades/unmarked.ts";
import { listAssignments } from "@/lib/coursework/progress/listing.ts";
import { CourseHeader } from "../_components/course-header.tsx";
import { Invitation } from "../_components/invitation.tsx";

export default page<"id">(async (actor, { params: { id } }) => {
  const course = await requireCourse(actor, id, MEMBERS);
  const assignments = await listAssignments(actor, id);
  const t = await getTranslations();
  const staff = isStaff(course.role);
  const teaches = course.role === "instructor" && !course.archivedAt;
  // What can still be done comes first, then what is over, newest first.
  const over = assignments.filter(({ phase }) => phase === "closed").toReversed();
  const ordered = [...assignments.filter(({ phase }) => phase !== "closed"), ...over];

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
      {staff && <UnmarkedNotice unmarked={await listUnmarked(actor, id)} />}
      {staff && <OldKeyNotice actor={actor} course={course} />}
      {staff && <AppealsNotice actor={actor} courseId={id} />}
      <div className={`grid grid-cols-1 items-start gap-6 ${staff ? "lg:grid-cols-[2fr_1fr]" : "max-w-3xl"}`}>
        {assignments.length > 0 ? (
          <AssignmentList assignments={ordered} forStaff={staff} />
        ) : (
          <Empty>{t(teaches ? "course.createAssignment" : "course.noAssignments")}</Empty>
        )}
        {staff && <Invitation course={course} />}
      </div>
    </>
  );
});
