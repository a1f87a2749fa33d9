import { statusOf } from "@/app/_server/jobs.ts";
import { route } from "@/app/_server/routes.ts";
import { readJob } from "@/lib/platform/jobs/jobs.ts";

export const GET = route<"id">(async (actor, _request, { id }) => statusOf(await readJob(actor, id)));
