import type { Actor } from "../../access/actor.ts";
import { listOwnAppeals } from "../grades/appeal-lists.ts";
import { totalOf } from "../grades/total.ts";
import { listAssignments } from "./listing.ts";

/** A student's own line of the gradebook, less whatever is held back from them. */
export async function viewOwnGrades(actor: Actor, courseId: string, now = new Date()) {
  const grades = (await listAssignments(actor, courseId, now)).map((summary) => ({
    ...summary,
    missed:
      summary.marksDue && summary.phase === "closed" && summary.earned === null && summary.answered === 0,
  }));
  const known = grades.flatMap(({ id, marksDue }) => (marksDue ? [id] : []));
  return { grades, total: totalOf([], grades), appeals: await listOwnAppeals(actor, known) };
}
