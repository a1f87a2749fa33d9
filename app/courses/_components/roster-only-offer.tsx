import { useTranslations } from "next-intl";
import { Form, Submit } from "@/app/_components/forms/form.tsx";
import type { CourseOfActor } from "@/lib/access/courses.ts";
import { revisionOfJoining } from "@/lib/people/courses/joining.ts";
import { saveJoining } from "../actions.ts";

/** For a course that has a roster and still takes its code: offers to admit nobody else. */
export function RosterOnlyOffer({ course }: { course: CourseOfActor }) {
  const t = useTranslations("course");
  if (course.archivedAt || course.joining !== "open") return null;
  return (
    <Form
      action={saveJoining.bind(null, course.id)}
      revision={revisionOfJoining(course)}
      className="card space-y-3 border-warn"
    >
      <p className="text-base">{t("rosterOffer")}</p>
      <Submit name="joining" value="roster" className="button">
        {t("rosterOfferAccept")}
      </Submit>
    </Form>
  );
}
