import type { Actor } from "@/lib/access/actor.ts";
import * as exported from "@/lib/coursework/paper/exports.ts";
import * as sets from "@/lib/coursework/paper/sets.ts";
import { finishJob } from "./jobs.ts";

/** As a page does it: the versions are ordered, and read once they are made. */
function onceMade<Rest extends unknown[], Result>(
  read: (actor: Actor, assignmentId: string, input: unknown, ...rest: Rest) => Promise<Result>,
) {
  return async (actor: Actor, assignmentId: string, input: unknown, ...rest: Rest) => {
    const jobId = await sets.orderVersions(actor, assignmentId, input);
    if (jobId) await finishJob(sets.PAPER_SET, actor, jobId);
    return read(actor, assignmentId, input, ...rest);
  };
}

export const requireVersions = onceMade(sets.requireVersions);
export const printVersions = onceMade(exported.printVersions);
export const exportToLatex = onceMade(exported.exportToLatex);
export const exportToMoodle = onceMade(exported.exportToMoodle);
