import { download } from "@/app/_server/download.ts";
import { route } from "@/app/_server/routes.ts";
import { exportAssignment } from "@/lib/coursework/assignments/transfer.ts";

export const GET = route<"id">(async (actor, _request, { id }) => {
  const { title, text } = await exportAssignment(actor, id);
  return download(`${title}.json`, "application/json; charset=utf-8", text);
});
