import { getTranslations } from "next-intl/server";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Link } from "@/app/_components/link.tsx";
import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { MODELS, SQL_LEVELS } from "@/lib/engine/isolation/levels.ts";
import { levelName } from "@/lib/exercises/kinds/isolation/shared/setting.ts";
import { nameModel } from "@/lib/exercises/kinds/isolation/shared/stated-rules.ts";
import { say } from "@/lib/language/catalogue.ts";
import { asProblem } from "@/lib/platform/refusal.ts";
import { requireSolver } from "@/lib/study/playground/access.ts";
import { SQL_EXAMPLES } from "@/lib/study/playground/sql-examples.ts";
import { CHECKING_INNODB, viewSqlOffThread } from "@/lib/study/playground/sql.ts";
import { Arrival } from "../_components/arrival.tsx";
import { Examples } from "../examples.tsx";
import { Runs } from "../results.tsx";
import { SqlForm } from "./sql-form.tsx";

export default page(async (actor, { query }) => {
  await requireSolver(actor);
  const t = await getTranslations("sqlPlayground");
  const { text, locale } = await requestSpeaker();
  const shown = query.script ? await viewSqlOffThread(actor.id, query, locale).catch(asProblem) : undefined;
  const runs = shown && ("problem" in shown ? [{ problem: text(shown.problem) }] : shown.runs);
  const databases = [
    ...MODELS.map((value) => ({ value, label: text(nameModel(value)) })),
    { value: CHECKING_INNODB, label: `InnoDB, ${t("checking")}` },
  ];

  return (
    <ClientMessages also={["playgroundForm"]}>
      <PageHeader
        title={t("title")}
        actions={
          <Link href="/playground" className="button button-small">
            {text(say("logPlayground.schedules"))}
          </Link>
        }
      >
        {t("intro")}
      </PageHeader>
      <div key={JSON.stringify(query)} className="space-y-4">
        <SqlForm
          initial={query}
          databases={databases}
          levels={SQL_LEVELS.map((value) => ({ value, label: levelName(value) }))}
        />
        {runs && (
          <Arrival>
            <Runs runs={runs} runAt={(side) => ({ of: "sql", query, side })} />
          </Arrival>
        )}
        <Examples pathname="/playground/sql" examples={SQL_EXAMPLES} />
      </div>
    </ClientMessages>
  );
});
