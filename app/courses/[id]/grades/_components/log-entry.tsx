import { useFormatter, useTranslations } from "next-intl";
import { Link } from "@/app/_components/link.tsx";
import { Time } from "@/app/_components/time.tsx";
import { roundPoints } from "@/lib/browser/points.ts";
import type { AuditEvent, TermChange } from "@/lib/coursework/grades/events.ts";
import type { LogEntry } from "@/lib/coursework/grades/log.ts";
import { SETTINGS, type Setting } from "@/lib/coursework/terms/settings.ts";

function TermValue({ setting, value, zone }: { setting: Setting; value: TermChange["from"]; zone: string }) {
  const t = useTranslations();
  if (value === null) return t("audit.none");
  switch (setting.type) {
    case "time":
      return <Time of={new Date(String(value))} zone={zone} />;
    case "number":
      return value;
    case "networks":
      return value || t("audit.none");
    case "switch":
      return t(value ? "audit.yes" : "audit.no");
    case "choice": {
      const choice = setting.choices.find((one) => one === value);
      return choice ? t(`editor.${choice}`) : value;
    }
  }
}

function Details({ event, zone }: { event: AuditEvent; zone: string }) {
  const t = useTranslations();
  if ("comment" in event) return <p className="border-l-4 pl-3 whitespace-pre-line">{event.comment}</p>;
  if ("changes" in event) {
    return event.changes.map(({ field, from, to }) => (
      <p key={field}>
        {t(`editor.${field}`)}: <TermValue setting={SETTINGS[field]} value={from} zone={zone} /> →{" "}
        <TermValue setting={SETTINGS[field]} value={to} zone={zone} />
      </p>
    ));
  }
  if ("groups" in event) {
    if (event.groups.length === 0) return <p>{t("totals.bySum")}</p>;
    return event.groups.map(({ title, weight, dropLowest, assignments }) => (
      <p key={title}>
        {title}: {t("totals.logged", { weight })}
        {dropLowest > 0 && `, ${t("totals.drops", { count: dropLowest })}`}
        <span className="note block">{assignments.join("; ")}</span>
      </p>
    ));
  }
  if (!("extraMinutes" in event)) return null;
  return (
    <>
      {event.section !== null && <p>{t("extensions.section", { section: event.section })}</p>}
      {event.dueAt && (
        <p>
          {t("extensions.dueAt")}: <Time of={new Date(event.dueAt)} zone={zone} />
        </p>
      )}
      {event.extraMinutes > 0 && (
        <p>
          {t("extensions.extraMinutes")}: {event.extraMinutes}
        </p>
      )}
    </>
  );
}

function Students({ entry }: { entry: LogEntry }) {
  const t = useTranslations("audit");
  const format = useFormatter();
  const { students, assignmentId, event } = entry;
  if (students.length === 0) return null;
  const number = (value: number | null) => (value === null ? "–" : format.number(roundPoints(value)));
  const question = ("position" in event && event.position) || 1;
  return (
    <ul className="tabular-nums">
      {students.map(({ userId, name, before, after }) => (
        <li key={userId}>
          {assignmentId ? (
            <a href={`/assignments/${assignmentId}/students/${userId}?question=${question}`} className="link">
              {name}
            </a>
          ) : (
            name
          )}
          {before !== after && `: ${t("moved", { before: number(before), after: number(after) })}`}
        </li>
      ))}
    </ul>
  );
}

function valuesOf(event: AuditEvent): Record<string, string | number> {
  if (event.type === "regrade") {
    const { position, neverLower, marks, confirmed = 0, kept = 0 } = event;
    return { position: position ?? 0, neverLower: String(neverLower), marks, confirmed, kept };
  }
  if (event.type === "override")
    return { position: event.position, points: roundPoints(event.points), of: event.of };
  if (event.type === "rubric") return { ...event, to: event.to ?? 0, removed: String(event.to === null) };
  if (event.type === "key")
    return { position: event.position, from: `[${event.from.join("; ")}]`, to: `[${event.to.join("; ")}]` };
  return Object.fromEntries(Object.entries(event).filter(([, value]) => typeof value === "number"));
}

interface Props {
  entry: LogEntry;
  zone: string;
  /** Its students are being paged through, so there is no link to the rest. */
  opened?: boolean;
}

export function LogEntryView({ entry, zone, opened = false }: Props) {
  const t = useTranslations("audit");
  const { event, actor, at, title, assignmentId } = entry;
  return (
    <li className="grid grid-cols-1 gap-x-6 gap-y-1 py-3 text-base sm:grid-cols-[15rem_1fr]">
      <p className="note">
        <Time of={at} zone={zone} />
        <span className="block">{actor.name}</span>
      </p>
      <div className="min-w-0 space-y-1">
        <p>
          <span className="font-semibold">{t(event.type, valuesOf(event))}</span> ·{" "}
          {assignmentId ? (
            <Link href={`/assignments/${assignmentId}`} className="link">
              {title}
            </Link>
          ) : (
            title
          )}
        </p>
        <Details event={event} zone={zone} />
        <Students entry={entry} />
        {!opened && entry.count > entry.students.length && (
          <Link href={{ query: { entry: entry.id } }} className="link inline-block font-semibold">
            {t("allStudents", { count: entry.count })}
          </Link>
        )}
      </div>
    </li>
  );
}
