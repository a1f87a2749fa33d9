import { requestLocale } from "@/app/_server/intl.ts";
import { statusOf } from "@/app/_server/jobs.ts";
import { queryOf } from "@/app/_server/download.ts";
import { readBody, route } from "@/app/_server/routes.ts";
import { MOST_MEGABYTES } from "@/lib/people/rosters/grid.ts";
import { previewRoster, ROSTER_IMPORT, startImport } from "@/lib/people/rosters/import.ts";
import { jsonIn, PRIVATE } from "@/lib/platform/http/api.ts";
import { awaitResult, waitForJob } from "@/lib/platform/jobs/jobs.ts";

/** Base 64 makes a file a third larger. */
const upload = async (request: Request) =>
  jsonIn((await readBody(request, MOST_MEGABYTES * 1400)).toString());

export const POST = route<"id">(async (actor, request, { id }) => {
  const preview = await previewRoster(actor, id, await upload(request), await requestLocale());
  return new Response(preview, { headers: { ...PRIVATE, "content-type": "application/json" } });
});

/** Answers when the import is over, or with `?follow` within a moment, with its job. */
export const PUT = route<"id">(async (actor, request, { id }) => {
  const jobId = await startImport(actor, id, await upload(request));
  return "follow" in queryOf(request)
    ? statusOf(await waitForJob(actor, jobId))
    : awaitResult(ROSTER_IMPORT, actor, jobId);
});
