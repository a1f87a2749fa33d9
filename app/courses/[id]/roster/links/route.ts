import { download } from "@/app/_server/download.ts";
import { requestLocale } from "@/app/_server/intl.ts";
import { route } from "@/app/_server/routes.ts";
import { CSV_TYPE, csvStream } from "@/lib/formats/csv.ts";
import { say } from "@/lib/language/catalogue.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { issueInvitations } from "@/lib/people/rosters/invitations.ts";
import { publicUrl } from "@/lib/platform/http/request.ts";

const FIELDS = ["name", "email", "externalId", "section"] as const;

export const POST = route<"id">(async (actor, request, { id }) => {
  const { course, invitations } = await issueInvitations(actor, id);
  const { text } = createSpeaker(await requestLocale());
  const head = [...FIELDS.map((field) => text(say(`rosterForm.role-${field}`))), text(say("roster.link"))];
  const site = publicUrl(request.headers);
  async function* rows() {
    yield head;
    for await (const seat of invitations) yield [...FIELDS.map((field) => seat[field]), site + seat.path];
  }
  return download(`${course.title} - ${text(say("roster.invitations"))}.csv`, CSV_TYPE, csvStream(rows()));
});
