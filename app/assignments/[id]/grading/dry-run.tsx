import { useFormatter, useTranslations } from "next-intl";
import { Badge } from "@/app/_components/badge.tsx";
import { Figures } from "@/app/_components/charts/figures.tsx";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Scroller } from "@/app/_components/layout/scroller.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { roundPoints } from "@/lib/browser/points.ts";
import type { DryRunView } from "@/lib/coursework/grades/dry-run.ts";
import { saveKey } from "../../grade-actions.ts";
import { applyRegrade } from "./actions.ts";

export function DryRun({ preview, keyInForce }: { preview: DryRunView; keyInForce: boolean }) {
  const t = useTranslations("regrade");
  const format = useFormatter();
  const { jobId, assignment, order, keyChange: newKey, anythingToStore, moves, paging } = preview;
  const { checked, failed, spared, replaced, confirmed, up, down } = preview;
  const sparing = new URLSearchParams({
    regrade: String(order.position ?? "all"),
    neverLower: "on",
    ...(order.key && { key: JSON.stringify(order.key) }),
  });
  const number = (value: number | null, signDisplay?: "exceptZero") =>
    value === null ? "–" : format.number(roundPoints(value), { signDisplay });

  return (
    <Panel
      title={t(keyInForce && !newKey ? "keyInForce" : "dryRun")}
      note={t("scope", { position: order.position ?? 0, neverLower: String(order.neverLower) })}
    >
      {newKey && (
        <dl className="grid grid-cols-[auto_1fr] gap-x-4 text-base">
          <dt className="text-muted">{t("keyNow")}</dt>
          <dd className="min-w-0">{newKey.from.join("; ")}</dd>
          <dt className="text-muted">{t("keyAfter")}</dt>
          <dd className="min-w-0 font-semibold">{newKey.to.join("; ")}</dd>
        </dl>
      )}
      <Figures
        figures={[
          { label: t("checked"), value: checked },
          { label: t("changed"), value: replaced },
          { label: t("up"), value: up },
          { label: t("down"), value: down },
        ]}
      />
      {failed > 0 && <Notice tone="bad">{t("failed", { count: failed })}</Notice>}
      {spared > 0 && <Notice tone="accent">{t("spared", { count: spared })}</Notice>}
      {confirmed > 0 && !newKey && !keyInForce && <p>{t("confirmed", { count: confirmed })}</p>}
      {moves.length === 0 ? (
        <p>
          {t(
            replaced > 0
              ? "nobodyMoves"
              : newKey
                ? "keyMovesNobody"
                : anythingToStore
                  ? "onlyRecords"
                  : "nothingToDo",
          )}
        </p>
      ) : (
        <Scroller>
          <table className="ruled">
            <thead>
              <tr>
                <th>{t("student")}</th>
                <th className="max-sm:hidden">{t("which")}</th>
                <th className="text-right">{t("before")}</th>
                <th className="text-right">{t("after")}</th>
                <th className="text-right">{t("change")}</th>
              </tr>
            </thead>
            <tbody>
              {moves.map(({ id, name, positions, before, after, change }) => (
                <tr key={id}>
                  <th>
                    <a
                      href={`/assignments/${assignment.id}/students/${id}?question=${positions[0]}`}
                      className="link"
                    >
                      {name}
                    </a>
                  </th>
                  <td className="max-sm:hidden">{positions.join(", ")}</td>
                  <td className="text-right">{number(before)}</td>
                  <td className="text-right">{number(after)}</td>
                  <td className="text-right">
                    <Badge tone={change > 0 ? "good" : change < 0 ? "bad" : "neutral"}>
                      {number(change, "exceptZero")}
                    </Badge>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
      <Pager {...paging} query={{ dryRun: jobId }} />
      <div className="flex flex-wrap items-start gap-2">
        {anythingToStore && (
          <ActionButton
            action={applyRegrade.bind(null, assignment.id, jobId)}
            className="button button-primary"
          >
            {t(newKey ? "applyKey" : "apply")}
          </ActionButton>
        )}
        {!order.neverLower && down > 0 && (
          <a href={`?${sparing}`} className="button">
            {t("tryNeverLower")}
          </a>
        )}
        {newKey && order.key && order.position !== null && replaced > 0 && (
          <ActionButton
            action={saveKey.bind(null, assignment.id, order.position, order.key)}
            confirm={t("keyOnlyConfirm")}
          >
            {t("keyOnly")}
          </ActionButton>
        )}
        <a href={`/assignments/${assignment.id}/grading`} className="button">
          {t("back")}
        </a>
      </div>
    </Panel>
  );
}
