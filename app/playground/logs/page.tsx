import { getTranslations } from "next-intl/server";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { ReadingWarnings } from "@/app/_components/reading-warnings.tsx";
import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { offerLogSwitches, offerPresets } from "@/app/_server/switches.ts";
import { RunStepper } from "@/app/quizzes/_components/run-stepper.tsx";
import { nameMethod } from "@/lib/engine/recovery/explain/wording.ts";
import { METHODS } from "@/lib/engine/recovery/records.ts";
import { asProblem } from "@/lib/platform/refusal.ts";
import { requireSolver } from "@/lib/study/playground/access.ts";
import { courseSetupOf } from "@/lib/study/playground/course-setup.ts";
import { LOG_EXAMPLES, viewLogOffThread } from "@/lib/study/playground/logs.ts";
import { Arrival } from "../_components/arrival.tsx";
import { Examples } from "../examples.tsx";
import { LogForm } from "./log-form.tsx";

export default page(async (actor, { query }) => {
  await requireSolver(actor);
  const t = await getTranslations("logPlayground");
  const speaker = await requestSpeaker();
  // An address with a log is shared, and must show everyone the same.
  const initial = query.log ? query : { ...(await courseSetupOf(actor, "")), ...query };
  const shown = query.log
    ? await viewLogOffThread(actor.id, query, speaker.locale).catch(asProblem)
    : undefined;

  return (
    <ClientMessages also={["playgroundForm"]}>
      <PageHeader
        title={t("title")}
        actions={
          <Link href="/playground" className="button button-small">
            {t("schedules")}
          </Link>
        }
      >
        {t("intro")}
      </PageHeader>
      <div key={JSON.stringify(query)} className="space-y-4">
        <LogForm
          initial={initial}
          methods={METHODS.map((value) => ({ value, label: speaker.text(nameMethod(value)) }))}
          presets={offerPresets(speaker)}
          switches={offerLogSwitches(speaker)}
        />
        {shown && (
          <Arrival>
            {"problem" in shown ? (
              <Notice tone="bad">{speaker.text(shown.problem)}</Notice>
            ) : (
              <section className="card space-y-3">
                <h2>{shown.title}</h2>
                <ReadingWarnings warnings={shown.warnings} />
                <RunStepper replay={shown.replay} run={{ of: "log", query, side: 0 }} />
              </section>
            )}
          </Arrival>
        )}
        <Examples pathname="/playground/logs" examples={LOG_EXAMPLES} />
      </div>
    </ClientMessages>
  );
});
