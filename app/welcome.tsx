import { useLocale, useTranslations } from "next-intl";
import { parseSchedule } from "@/lib/engine/schedule/parse.ts";
import { scheduleBlock } from "@/lib/exercises/blocks.ts";
import { transactionNodes } from "@/lib/exercises/graphs.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { speak } from "@/lib/language/spoken.ts";
import { passwordsAllowed } from "@/lib/platform/sign-in-settings.ts";
import { GraphView } from "./_components/blocks/graph-view.tsx";
import { ScheduleView } from "./_components/blocks/schedule-view.tsx";
import { Spotlight } from "./_components/blocks/spotlight.tsx";
import { Link } from "./_components/link.tsx";

const SCHEDULE = scheduleBlock(parseSchedule("r1(x) w2(x) r2(y) w3(y) w3(z) r1(z)"));
const NODES = transactionNodes([1, 2, 3]);
const EDGES = [
  { from: "1", to: "2", positions: [0, 1] },
  { from: "2", to: "3", positions: [2, 3] },
  { from: "3", to: "1", positions: [4, 5] },
];

export function Welcome() {
  const t = useTranslations();
  const speaker = createSpeaker(useLocale());
  return (
    <div className="grid grid-cols-1 items-center gap-8 sm:pt-10 lg:grid-cols-2 lg:gap-12">
      <title>Interleave</title>
      <div className="space-y-5">
        <h1 className="sm:text-5xl">{t("home.headline")}</h1>
        <p className="max-w-prose text-lg text-muted">{t("home.pitch")}</p>
        <div className="flex flex-wrap gap-3">
          <Link href="/sign-in" className="button button-primary">
            {t("account.signIn")}
          </Link>
          {passwordsAllowed() && (
            <Link href="/sign-up" className="button">
              {t("account.signUp")}
            </Link>
          )}
        </div>
      </div>
      <Spotlight>
        <div className="card grid grid-cols-1 items-center gap-4 sm:grid-cols-2">
          <ScheduleView block={speak(speaker, SCHEDULE)} spotlit />
          <GraphView nodes={speak(speaker, NODES)} edges={EDGES} />
          <p className="note sm:col-span-2">{t("home.sample")}</p>
        </div>
      </Spotlight>
    </div>
  );
}
