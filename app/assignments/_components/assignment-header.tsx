import { getTranslations } from "next-intl/server";
import { PhaseBadge } from "@/app/_components/assignment-list.tsx";
import { Badge } from "@/app/_components/badge.tsx";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Tabs } from "@/app/_components/layout/tabs.tsx";
import { Time } from "@/app/_components/time.tsx";
import { INSTRUCTORS, STAFF, givesExtensions } from "@/lib/access/courses.ts";
import { isOpenForSome } from "@/lib/coursework/attempts/still-open.ts";
import type { AssignmentView } from "@/lib/coursework/progress/assignment-view.ts";
import type { AssignmentOfActor } from "@/lib/coursework/terms/access.ts";
import { phaseOf, type Terms } from "@/lib/coursework/terms/terms.ts";
import { hasWrittenPart } from "@/lib/coursework/written/view.ts";
import { publish } from "../actions.ts";
import { Deadlines } from "./deadlines.tsx";

const TABS = [
  { path: "", label: "assignment.overview", roles: STAFF },
  { path: "/live", label: "assignment.live", roles: STAFF },
  { path: "/results", label: "assignment.results", roles: STAFF },
  { path: "/written", label: "written.tab", roles: STAFF },
  { path: "/grading", label: "grading.tab", roles: INSTRUCTORS },
  { path: "/paper", label: "paper.tab", roles: STAFF },
  { path: "/extensions", label: "assignment.extensions", roles: STAFF },
  { path: "/edit", label: "assignment.edit", roles: INSTRUCTORS },
] as const;

interface Props {
  assignment: Terms &
    Pick<AssignmentOfActor, "id" | "title" | "publishedAt"> & {
      course: Pick<
        AssignmentOfActor["course"],
        "id" | "title" | "timeZone" | "role" | "simulated" | "assistantsExtend"
      >;
    };
  /** The taker's own, where it differs from the calendar's. */
  ownPhase?: AssignmentView["phase"];
  tab: (typeof TABS)[number]["path"];
}

export async function AssignmentHeader({ assignment, ownPhase, tab }: Props) {
  const t = await getTranslations();
  const { id, title, mode, opensAt, dueAt, publishedAt, course } = assignment;
  const home = `/assignments/${id}`;
  const calendar = async () =>
    (await isOpenForSome(assignment)) ? "extended" : phaseOf(assignment, new Date());
  const phase = publishedAt ? (ownPhase ?? (await calendar())) : "draft";
  const hasWritten = tab === "/written" || (STAFF.includes(course.role) && (await hasWrittenPart(id)));
  const places = TABS.filter(
    ({ path, roles }) =>
      roles.includes(course.role) &&
      (path !== "/live" || mode === "exam") &&
      (path !== "/extensions" || givesExtensions(course)) &&
      (path !== "/written" || hasWritten),
  ).map(({ path, label }) => ({
    href: home + path,
    label: t(label),
  }));
  return (
    <>
      <PageHeader
        title={title}
        section={places.find(({ href }) => href === home + tab)?.label}
        trail={[{ href: `/courses/${course.id}`, label: course.title }]}
        actions={
          !publishedAt &&
          course.role === "instructor" &&
          tab !== "/edit" && (
            <ActionButton action={publish.bind(null, id)} className="button button-primary">
              {t("assignment.publish")}
            </ActionButton>
          )
        }
      >
        {mode === "exam" && <Badge tone="accent">{t("assignment.exam")}</Badge>}
        <PhaseBadge phase={phase} />
        {course.simulated && <Badge tone="warn">{t("demo.simulated")}</Badge>}
        {(phase === "upcoming" || phase === "draft") && (
          <span>
            {t("assignment.opens")} <Time of={opensAt} zone={course.timeZone} />
          </span>
        )}
        <Deadlines dueAt={dueAt} lateUntil={assignment.lateUntil} zone={course.timeZone} />
      </PageHeader>
      {places.length > 1 && <Tabs label={t("assignment.sections")} places={places} current={home + tab} />}
    </>
  );
}
