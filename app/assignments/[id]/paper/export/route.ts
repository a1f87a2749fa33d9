import { download, queryOf } from "@/app/_server/download.ts";
import { requestLocale } from "@/app/_server/intl.ts";
import { route } from "@/app/_server/routes.ts";
import { exportToLatex, exportToMoodle } from "@/lib/coursework/paper/exports.ts";
import { orderVersions, PAPER_SET } from "@/lib/coursework/paper/sets.ts";
import { awaitResult, isFinished, waitForJob } from "@/lib/platform/jobs/jobs.ts";
import { whileMaking } from "../making.tsx";

export const GET = route<"id">(async (actor, request, { id }) => {
  const query = queryOf(request);
  const jobId = await orderVersions(actor, id, query);
  if (jobId) {
    // A person is shown the progress. A script just waits for its file.
    const isPerson = request.headers.get("accept")?.includes("text/html");
    if (isPerson && !isFinished(await waitForJob(actor, jobId)))
      return new Response(null, {
        status: 303,
        headers: { location: whileMaking(id, jobId, "export", query) },
      });
    await awaitResult(PAPER_SET, actor, jobId);
  }
  const locale = await requestLocale();
  if (query.format === "moodle") {
    const { title, xml } = await exportToMoodle(actor, id, query, locale);
    return download(`${title}.xml`, "application/xml; charset=utf-8", xml);
  }
  const { title, latex, zip } = await exportToLatex(actor, id, query, locale);
  if (zip) return download(`${title}.zip`, "application/zip", zip);
  return download(`${title}.tex`, "application/x-tex; charset=utf-8", latex);
});
