"use client";

import { useLocale, useTranslations } from "next-intl";
import { Badge } from "@/app/_components/badge.tsx";
import { Scroller } from "@/app/_components/layout/scroller.tsx";
import type { ExamWatch } from "@/lib/coursework/assignments/invigilation.ts";

const TONES = {
  "not-started": "neutral",
  working: "accent",
  "handed-in": "good",
  "time-up": "warn",
} as const;

interface Props extends Pick<ExamWatch, "students"> {
  questionCount: number;
  timeZone: string;
  now: Date;
}

/** Drawn in the browser: a thousand rows every few seconds would hold up the server's students. */
export function TakersTable({ students, questionCount, timeZone, now }: Props) {
  const t = useTranslations("live");
  const clock = new Intl.DateTimeFormat(useLocale(), {
    timeZone,
    timeStyle: "short",
    hourCycle: "h23",
  });
  const withSections = students.some(({ section }) => section);
  return (
    <Scroller>
      <table className="ruled">
        <thead>
          <tr>
            <th>{t("student")}</th>
            {withSections && <th>{t("section")}</th>}
            <th>{t("state")}</th>
            <th>{t("ends")}</th>
            <th>{t("begun")}</th>
            <th>{t("lastSave")}</th>
          </tr>
        </thead>
        <tbody className="whitespace-nowrap **:align-middle">
          {students.map(({ id, name, section, state, endsAt, begun, savedAt, unmarked }) => (
            <tr key={id}>
              <th>
                <label className="flex min-h-6 items-center gap-2">
                  <input type="checkbox" name="student" value={id} disabled={!endsAt} className="size-5" />
                  {name}
                </label>
              </th>
              {withSections && <td>{section}</td>}
              <td>
                <Badge tone={TONES[state]}>{t(state)}</Badge>{" "}
                {unmarked && <Badge tone="bad">{t("unmarked")}</Badge>}
              </td>
              <td>
                {endsAt && clock.format(endsAt)}
                {endsAt &&
                  state === "working" &&
                  ` · ${t("minutesLeft", { minutes: Math.ceil(Math.max(0, endsAt.getTime() - now.getTime()) / 60_000) })}`}
              </td>
              <td>{endsAt && `${begun}/${questionCount}`}</td>
              <td>{savedAt && clock.format(savedAt)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
