import { download, queryOf } from "@/app/_server/download.ts";
import { requestLocale } from "@/app/_server/intl.ts";
import { route } from "@/app/_server/routes.ts";
import { exportGrades } from "@/lib/coursework/grades/export.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";

export const GET = route<"id">(async (actor, request, { id }) => {
  const { text } = createSpeaker(await requestLocale());
  const { name, type, body } = await exportGrades(actor, id, queryOf(request), text);
  return download(name, type, body);
});
