import { requestLocale } from "@/app/_server/intl.ts";
import { readJson, route } from "@/app/_server/routes.ts";
import { isErrorAnswer, type analyze, type run } from "@/lib/api/index.ts";
import { requireSolver } from "@/lib/study/playground/access.ts";
import { paced } from "@/lib/study/playground/pacing.ts";

export function engineRoute(answer: typeof analyze | typeof run) {
  return route(async (actor, request) => {
    await requireSolver(actor);
    const body = await readJson(request);
    const locale = await requestLocale();
    const reply = await paced(() => answer(body, { limits: "http", locale }));
    return isErrorAnswer(reply) ? Response.json(reply, { status: 400 }) : reply;
  });
}
