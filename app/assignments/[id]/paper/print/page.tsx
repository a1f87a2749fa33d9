import { getLocale, getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import { Fragment, Suspense, type ReactNode } from "react";
import { Blocks } from "@/app/_components/blocks/blocks.tsx";
import { GraphCanvas } from "@/app/_components/blocks/graph-canvas.tsx";
import { ScheduleView } from "@/app/_components/blocks/schedule-view.tsx";
import { PageHeader } from "@/app/_components/layout/page-header.tsx";
import { Scroller } from "@/app/_components/layout/scroller.tsx";
import { Words } from "@/app/_components/words.tsx";
import { page } from "@/app/_server/pages.tsx";
import { plainText, type Phrase } from "@/lib/browser/phrase.ts";
import { printVersions } from "@/lib/coursework/paper/exports.ts";
import { orderVersions, PAPER_SET } from "@/lib/coursework/paper/sets.ts";
import type { PrintedBlock, PrintedDocument } from "@/lib/formats/printed.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import { resultOf, waitForJob } from "@/lib/platform/jobs/jobs.ts";
import { whileMaking } from "../making.tsx";
import { InTurn, turns } from "./in-turn.tsx";
import { PrintButton } from "./print-button.tsx";

/** These come with the page, and the rest follow as they are drawn. */
const VERSIONS_AT_ONCE = 4;

function Printed({ block, inColumns }: { block: Spoken<PrintedBlock>; inColumns: boolean }) {
  switch (block.type) {
    case "room":
      return Array.from({ length: block.lines }, (_, line) => (
        <div key={line} className="h-7 border-b border-dotted border-edge" />
      ));
    case "nodes":
      return <GraphCanvas nodes={block.nodes} edges={[]} />;
    case "schedule":
      return <ScheduleView block={block} spotlit={inColumns} />;
    case "grid":
      return (
        <Scroller>
          <table className="ruled **:border-edge [&_:is(th,td)]:border">
            <thead>
              <tr>
                {block.head.map(({ text }, column) => (
                  <th key={column} scope="col">
                    <Words of={text} />
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {block.rows.map((cells, row) => (
                <tr key={row} className="h-9">
                  {cells.map(({ text }, column) => (
                    <td key={column} className={plainText(text) ? undefined : "min-w-32"}>
                      <Words of={text} />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      );
    default:
      return <Blocks blocks={[block]} />;
  }
}

/** A browser repeats a table's head on every page that it prints. */
function Stamped({ stamp, children }: { stamp: Phrase; children: ReactNode }) {
  return (
    <table role="presentation" className="w-full table-fixed">
      <thead className="hidden print:table-header-group">
        <tr>
          <td className="pb-3 text-right text-sm">
            <Words of={stamp} />
          </td>
        </tr>
      </thead>
      <tbody>
        <tr>
          <td className="space-y-5">{children}</td>
        </tr>
      </tbody>
    </table>
  );
}

type Version = Spoken<PrintedDocument>;

function Section({ label, blocks }: Version["sections"][number]) {
  return (
    <section className="space-y-2">
      {label && (
        <h2 className="break-after-avoid pt-2">
          <Words of={label} />
        </h2>
      )}
      {blocks.map((block, position) => (
        <div
          key={position}
          className={`break-inside-avoid ${block.type === "heading" ? "break-after-avoid" : ""}`}
        >
          <Printed block={block} inColumns={block === blocks.find(({ type }) => type === "schedule")} />
        </div>
      ))}
    </section>
  );
}

function Article({ version, turns }: { version: Version; turns: readonly Promise<void>[] }) {
  const { label, help, stamp, sections } = version;
  return (
    <article className="card mb-6 not-last-of-type:break-after-page print:[&_.segments]:hidden print:mb-0 print:border-0 print:p-0">
      <Stamped stamp={stamp?.text ?? label}>
        <header className="border-b border-edge pb-2">
          <h2>
            <Words of={label} />
          </h2>
          <p className="note">{help && <Words of={help} />}</p>
        </header>
        {sections.map((section, index) => (
          <InTurn key={index} turn={turns[index]} draw={() => <Section {...section} />} />
        ))}
      </Stamped>
    </article>
  );
}

export default page<"id">(async (actor, { params: { id }, query }) => {
  const jobId = await orderVersions(actor, id, query);
  if (jobId && !resultOf(PAPER_SET, await waitForJob(actor, jobId)))
    redirect(whileMaking(id, jobId, "print", query));
  const { assignment, contents, documents } = await printVersions(actor, id, query, await getLocale());
  const t = await getTranslations("paper");
  const back = `/assignments/${id}/paper?${new URLSearchParams({ set: query.set ?? "", versions: query.versions ?? "" })}`;
  const nextTurn = turns();
  const articles = documents.map((version, index) => {
    const Wrapper = index < VERSIONS_AT_ONCE ? Fragment : Suspense;
    const turn = nextTurn();
    const sectionTurns = version.sections.map(nextTurn);
    return (
      <Wrapper key={index}>
        <InTurn turn={turn} draw={() => <Article version={version} turns={sectionTurns} />} />
      </Wrapper>
    );
  });
  // Last of all, so that nobody prints half a set.
  const button = (
    <Suspense fallback={<span className="note">{t("drawing")}</span>}>
      <InTurn turn={nextTurn()} draw={() => <PrintButton label={t("print")} />} />
    </Suspense>
  );
  return (
    <div className="mx-auto max-w-3xl print:max-w-none">
      <div className="print:hidden">
        <PageHeader title={t(contents)} trail={[{ href: back, label: assignment.title }]} actions={button} />
      </div>
      {articles}
    </div>
  );
});
