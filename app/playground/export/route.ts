import { download, queryOf } from "@/app/_server/download.ts";
import { requestLocale } from "@/app/_server/intl.ts";
import { route } from "@/app/_server/routes.ts";
import { formatSchedule } from "@/lib/engine/schedule/format.ts";
import { scheduleBlock } from "@/lib/exercises/blocks.ts";
import { latexOf } from "@/lib/formats/latex.ts";
import { svgOf } from "@/lib/formats/svg.ts";
import { say } from "@/lib/language/catalogue.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { speak } from "@/lib/language/spoken.ts";
import { Refusal } from "@/lib/platform/refusal.ts";
import { requireSolver } from "@/lib/study/playground/access.ts";
import { experimentWith, setupsIn } from "@/lib/study/playground/experiment.ts";
import { reportOf } from "@/lib/study/playground/report.ts";

export const GET = route(async (actor, request) => {
  await requireSolver(actor);
  const query = queryOf(request);
  const experiment = experimentWith(query.schedule ?? "", setupsIn(query));
  if ("problem" in experiment) throw new Refusal("invalid", experiment.problem);
  const { schedule, judgements } = experiment;
  const speaker = createSpeaker(await requestLocale(), judgements[0]?.preset);
  const label = say("widgets.schedule");
  const name = speaker.text(label);

  if (query.format === "svg") {
    const graphs = judgements.map(({ precedence }) => precedence);
    return download(
      `${name}.svg`,
      "image/svg+xml",
      svgOf(formatSchedule(schedule), speak(speaker, scheduleBlock(schedule)), speak(speaker, graphs)),
    );
  }
  return download(
    `${name}.tex`,
    "application/x-tex; charset=utf-8",
    latexOf(speak(speaker, [{ label, sections: [{ blocks: reportOf(experiment) }] }])),
  );
});
