import { getFormatter, getTranslations } from "next-intl/server";
import type { Actor } from "@/lib/access/actor.ts";
import type { AssignmentOfActor } from "@/lib/coursework/terms/access.ts";
import { nameInstructors } from "@/lib/people/courses/members.ts";

export interface RegradedAssignment {
  readonly id: string;
  readonly course: Pick<AssignmentOfActor["course"], "id" | "role">;
}

interface Props {
  actor: Actor;
  assignment: RegradedAssignment;
  positions: readonly number[];
}

/** The way to a dry run of some questions, or for an assistant, who can make one. */
export async function RegradeOffer({ actor, assignment, positions }: Props) {
  const t = await getTranslations("outdated");
  const { id, course } = assignment;
  if (course.role !== "instructor") {
    const names = (await getFormatter()).list(await nameInstructors(actor, course.id), {
      type: "disjunction",
    });
    return <p>{t("askInstructor", { names })}</p>;
  }
  const only = positions.length === 1 ? positions[0] : undefined;
  // No Link: fetching a dry run ahead would mark a whole class again.
  return (
    <a href={`/assignments/${id}/grading?regrade=${only ?? "all"}`} className="link inline-block py-0.5">
      {only === undefined ? t("previewAll") : t("preview", { position: only })}
    </a>
  );
}
