import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { Tabs } from "@/app/_components/layout/tabs.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import type { Message } from "@/lib/language/message.ts";

interface Props {
  current: "/lab" | "/lab/thesis";
  assumptions: readonly Message[];
  children: ReactNode;
}

/** What both of the lab's pages have around their figures. */
export async function LabFrame({ current, assumptions, children }: Props) {
  const t = await getTranslations();
  const speaker = await requestSpeaker();
  const places = [
    { href: "/lab", label: t("lab.ownTab") },
    { href: "/lab/thesis", label: t("lab.thesisTab") },
  ];
  return (
    <>
      <PageHeader
        title={t("lab.title")}
        section={places.find(({ href }) => href === current)?.label}
        trail={[{ href: "/playground", label: t("playground.title") }]}
      >
        {t("lab.intro")}
      </PageHeader>
      <Tabs label={t("lab.experiments")} places={places} current={current} />
      <div className="space-y-4">
        {children}
        <Panel title={t("lab.assumptions")}>
          <ul className="list-disc space-y-1 pl-5 text-base marker:text-edge">
            {assumptions.map((assumption) => (
              <li key={assumption.key}>{speaker.text(assumption)}</li>
            ))}
          </ul>
        </Panel>
      </div>
    </>
  );
}
