import { requestLocale } from "@/app/_server/intl.ts";
import { readJson, route } from "@/app/_server/routes.ts";
import { conductQuiz } from "@/lib/study/quiz/conduct.ts";
import { viewProjector } from "@/lib/study/quiz/projector.ts";

export const GET = route<"id">(async (actor, request, { id }) =>
  viewProjector(actor, id, await requestLocale(), new URL(request.url).searchParams.get("stamp") ?? ""),
);

export const POST = route<"id">(async (actor, request, { id }) => {
  await conductQuiz(actor, id, await readJson(request));
  return viewProjector(actor, id, await requestLocale());
});
