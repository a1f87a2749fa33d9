import { getTranslations } from "next-intl/server";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { CopyButton } from "@/app/_components/copy-button.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { offerPresets, offerSwitches } from "@/app/_server/switches.ts";
import { isScript } from "@/lib/engine/sql/read/script.ts";
import { say } from "@/lib/language/catalogue.ts";
import { publicUrl } from "@/lib/platform/http/request.ts";
import { asProblem } from "@/lib/platform/refusal.ts";
import { requireSolver } from "@/lib/study/playground/access.ts";
import { courseSetupOf } from "@/lib/study/playground/course-setup.ts";
import { EXAMPLES } from "@/lib/study/playground/examples.ts";
import { setupsIn } from "@/lib/study/playground/experiment.ts";
import { viewExperimentOffThread } from "@/lib/study/playground/view.ts";
import { Arrival } from "./_components/arrival.tsx";
import { SetupForm } from "./_components/setup-form.tsx";
import { Examples } from "./examples.tsx";
import { offerProtocols } from "./offers.ts";
import { Results } from "./results.tsx";

export default page(async (actor, { query }) => {
  await requireSolver(actor);
  const t = await getTranslations("playground");
  const speaker = await requestSpeaker();
  const { schedule = "" } = query;
  if (isScript(schedule)) redirect(`/playground/sql?${new URLSearchParams({ script: schedule })}`);
  // An address with a schedule is shared, and must show everyone the same.
  const setups = setupsIn(schedule ? query : { ...(await courseSetupOf(actor)), ...query });
  const experiment = schedule
    ? await viewExperimentOffThread(actor.id, query, speaker.locale).catch(asProblem)
    : undefined;
  const address = new URLSearchParams(
    Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  ).toString();

  return (
    <ClientMessages also={["playgroundForm"]}>
      <PageHeader
        title={t("title")}
        actions={
          <>
            <Link href="/playground/sql" className="button button-small">
              {speaker.text(say("sqlPlayground.title"))}
            </Link>
            <Link href="/playground/logs" className="button button-small">
              {speaker.text(say("logPlayground.title"))}
            </Link>
            <Link href="/lab" className="button button-small">
              {speaker.text(say("lab.title"))}
            </Link>
          </>
        }
      >
        {t("intro")}
      </PageHeader>
      <div key={address} className="space-y-4">
        <SetupForm
          schedule={schedule}
          initial={setups}
          protocols={offerProtocols(speaker)}
          presets={offerPresets(speaker)}
          switches={offerSwitches(speaker)}
        />
        {experiment && "problem" in experiment && (
          <Arrival>
            <Notice tone="bad">{speaker.text(experiment.problem)}</Notice>
          </Arrival>
        )}
        {experiment && "runs" in experiment && (
          <Arrival>
            <Results experiment={experiment} query={query} />
            <div className="flex flex-wrap gap-2">
              <CopyButton
                label={t("copyLink")}
                text={`${publicUrl(await headers())}/playground?${address}`}
              />
              {(["svg", "latex"] as const).map((format) => (
                <a
                  key={format}
                  href={`/playground/export?${address}&format=${format}`}
                  className="button button-small"
                >
                  {t(format)}
                </a>
              ))}
            </div>
          </Arrival>
        )}
        <Examples pathname="/playground" examples={EXAMPLES} />
      </div>
    </ClientMessages>
  );
});
