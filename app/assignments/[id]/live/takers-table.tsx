import { useTranslations } from "next-intl";
import { useState } from "react";
import { Badge } from "@/app/_components/badge.tsx";
import { Scroller } from "@/app/_components/layout/scroller.tsx";
import { SortHeading } from "@/app/_components/lists/sort-heading.tsx";
import type { LiveExam, LiveState, Taker } from "./live-state.ts";
import { TakerAccess } from "./taker-access.tsx";

const TONES = {
  "not-started": "neutral",
  working: "accent",
  "handed-in": "good",
  "time-up": "warn",
} as const;

function Signs({ taker, guarded }: { taker: Taker; guarded: boolean }) {
  const t = useTranslations("live");
  const { devices, newDevice, state } = taker;
  return (
    <span className="flex flex-wrap gap-1">
      {taker.offNetwork && <Badge tone="bad">{t("offNetwork")}</Badge>}
      {newDevice && guarded ? (
        <Badge tone="bad">{t("deviceWaiting")}</Badge>
      ) : (
        devices.length > 1 &&
        state !== "not-started" && (
          <Badge tone={newDevice ? "warn" : "neutral"}>{t("devices", { count: devices.length })}</Badge>
        )
      )}
      {taker.unmarked && <Badge tone="bad">{t("unmarked")}</Badge>}
      {taker.unsent && <Badge tone="bad">{t("unsent")}</Badge>}
      {taker.unsent && taker.sawSolution && <Badge>{t("seen")}</Badge>}
      {taker.anyNetwork && <Badge>{t("anyNetwork")}</Badge>}
    </span>
  );
}

interface Props {
  exam: LiveExam;
  board: LiveState;
  clock: Intl.DateTimeFormat;
  ticked: readonly string[];
  onTick: (id: string, ticked: boolean) => void;
}

export function TakersTable({ exam, board, clock, ticked, onTick }: Props) {
  const t = useTranslations("live");
  const { students, withSections, sort, query, now } = board;
  const [opened, setOpened] = useState<string>();
  const columns = {
    name: t("student"),
    attention: t("attention"),
    ...(withSections && { section: t("section") }),
    state: t("state"),
    ends: t("ends"),
    begun: t("begun"),
    saved: t("lastSave"),
  };
  return (
    <Scroller>
      <table className="ruled">
        <thead>
          <tr>
            {Object.entries(columns).map(([column, label]) => (
              <SortHeading key={column} column={column} sort={sort} query={query}>
                {label}
              </SortHeading>
            ))}
          </tr>
        </thead>
        <tbody className="whitespace-nowrap **:align-middle">
          {students.flatMap((taker) => {
            const { id, name, section, state, endsAt, addedMinutes, begun, savedAt, devices } = taker;
            const isOpen = opened === id;
            return [
              <tr key={id}>
                <th>
                  <label className="flex min-h-6 items-center gap-2">
                    <input
                      type="checkbox"
                      checked={ticked.includes(id)}
                      onChange={({ target }) => onTick(id, target.checked)}
                      disabled={!endsAt}
                      className="size-5 shrink-0"
                    />
                    {name}
                  </label>
                </th>
                <td>
                  <Signs taker={taker} guarded={exam.guarded} />
                  {(devices.length > 1 || exam.hasNetworks) && (
                    <button
                      type="button"
                      aria-expanded={isOpen}
                      className="link min-h-6 text-sm"
                      onClick={() => setOpened(isOpen ? undefined : id)}
                    >
                      {t("access")}
                    </button>
                  )}
                </td>
                {withSections && <td>{section}</td>}
                <td>
                  <Badge tone={TONES[state]}>{t(state)}</Badge>
                </td>
                <td>
                  {endsAt && clock.format(endsAt)}
                  {endsAt &&
                    state === "working" &&
                    ` · ${t("minutesLeft", { minutes: Math.ceil(Math.max(0, endsAt - now) / 60_000) })}`}
                  {addedMinutes > 0 && (
                    <span className="note"> {t("withAdded", { minutes: addedMinutes })}</span>
                  )}
                </td>
                <td>{endsAt && `${begun}/${exam.questionCount}`}</td>
                <td>{savedAt && clock.format(savedAt)}</td>
              </tr>,
              isOpen && (
                <tr key={`${id} access`}>
                  <td colSpan={Object.keys(columns).length} className="bg-paper whitespace-normal">
                    <div className="max-w-[75vw] py-1">
                      <TakerAccess exam={exam} taker={taker} clock={clock} />
                    </div>
                  </td>
                </tr>
              ),
            ];
          })}
        </tbody>
      </table>
    </Scroller>
  );
}
