import { download, queryOf } from "@/app/_server/download.ts";
import { requestLocale } from "@/app/_server/intl.ts";
import { route } from "@/app/_server/routes.ts";
import { exportToMoodle, printVersions } from "@/lib/coursework/paper/exports.ts";
import { latexOf } from "@/lib/formats/latex.ts";
import { say } from "@/lib/language/catalogue.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";

export const GET = route<"id">(async (actor, request, { id }) => {
  const query = queryOf(request);
  const locale = await requestLocale();
  if (query.format === "moodle") {
    const { title, xml } = await exportToMoodle(actor, id, query, locale);
    return download(`${title}.xml`, "application/xml; charset=utf-8", xml);
  }
  const { assignment, contents, documents } = await printVersions(actor, id, query, locale);
  const name = `${assignment.title} - ${createSpeaker(locale).text(say(`paper.${contents}`))}.tex`;
  return download(name, "application/x-tex; charset=utf-8", latexOf(documents));
});
