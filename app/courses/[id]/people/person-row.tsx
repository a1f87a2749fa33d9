import { useTranslations } from "next-intl";
import { Badge } from "@/app/_components/badge.tsx";
import type { CourseOfActor } from "@/lib/access/courses.ts";
import type { Line } from "@/lib/people/rosters/directory.ts";
import { PersonControls } from "./person-controls.tsx";

const STATUS_TONES = {
  notJoined: "neutral",
  invited: "accent",
  bounced: "bad",
  unseated: "warn",
  removed: "warn",
} as const;

function Person({ line }: { line: Line }) {
  const t = useTranslations();
  const { name, email, simulated, externalId, section, role, status, seatName, seatEmail } = line;
  const facts = [
    !simulated && email,
    externalId,
    section !== null && t("people.inSection", { section }),
  ].filter(Boolean);
  const listedOtherwise = seatName !== null && (seatName !== name || (seatEmail ?? email) !== email);
  return (
    <span className="block min-w-0 flex-1">
      <span className="flex flex-wrap items-center gap-x-2">
        <span className={`min-w-0 font-medium ${status === "removed" ? "text-muted line-through" : ""}`}>
          {name}
        </span>
        {role !== "student" && status !== "removed" && <Badge tone="accent">{t(`course.${role}`)}</Badge>}
        {status !== "joined" && <Badge tone={STATUS_TONES[status]}>{t(`people.${status}`)}</Badge>}
      </span>
      <span className="note block">{facts.join(" · ")}</span>
      {listedOtherwise && (
        <span className="note block">
          {t("people.listedAs", { person: [seatName, seatEmail].filter(Boolean).join(" · ") })}
        </span>
      )}
    </span>
  );
}

/** An instructor unfolds it to change anything, so that the list itself stays easy to run an eye down. */
export function PersonRow({ course, line }: { course: CourseOfActor; line: Line }) {
  const t = useTranslations("people");
  if (course.role !== "instructor" || line.simulated) {
    return (
      <li className="px-4 py-2.5">
        <Person line={line} />
      </li>
    );
  }
  return (
    <li>
      <details className="group open:bg-paper">
        <summary className="flex items-center gap-3 px-4 py-2.5 -outline-offset-2 hover:bg-paper">
          <Person line={line} />
          <span className="flex shrink-0 items-center gap-1.5 text-base text-accent">
            <span className="max-sm:sr-only">{t("manage")}</span>
            <span aria-hidden className="inline-block text-xl leading-none group-open:rotate-90">
              ›
            </span>
          </span>
        </summary>
        <PersonControls courseId={course.id} line={line} />
      </details>
    </li>
  );
}
