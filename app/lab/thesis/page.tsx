import { getTranslations } from "next-intl/server";
import { BarList } from "@/app/_components/charts/bars.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { nameContender, sayPercent, THESIS_ASSUMPTIONS, thesisFigures } from "@/lib/engine/lab/explain.ts";
import type { Message } from "@/lib/language/message.ts";
import { viewThesisExperiment } from "@/lib/study/lab/experiments.ts";
import { LabFrame } from "../frame.tsx";

export default page(async (actor) => {
  const sizes = await viewThesisExperiment(actor);
  const t = await getTranslations("lab");
  const speaker = await requestSpeaker();
  const bar = (label: Message, percent: number | null) => ({
    label: speaker.text(label),
    value: percent ?? 0,
    shown: speaker.text(sayPercent(percent)),
  });

  return (
    <LabFrame current="/lab/thesis" assumptions={THESIS_ASSUMPTIONS}>
      <p className="max-w-prose">{t("thesisIntro")}</p>
      <div className="grid gap-4 lg:grid-cols-3">
        {sizes.map((size) => (
          <Panel
            key={size.transactions}
            title={t("thesisSize", { transactions: size.transactions })}
            note={t("thesisTitle")}
          >
            {thesisFigures(size).map(({ source, readCommitted, monitor }, index) => (
              <div key={index} className={index === 0 ? "border-b pb-4" : undefined}>
                <h3 className="eyebrow mb-1">{speaker.text(source)}</h3>
                <BarList
                  most={100}
                  bars={[
                    bar(nameContender("read-committed"), readCommitted),
                    bar(nameContender("monitor"), monitor),
                  ]}
                />
              </div>
            ))}
          </Panel>
        ))}
      </div>
    </LabFrame>
  );
});
