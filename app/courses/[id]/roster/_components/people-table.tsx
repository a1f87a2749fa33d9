import { useTranslations } from "next-intl";
import { Badge } from "@/app/_components/badge.tsx";
import { Scroller } from "@/app/_components/layout/scroller.tsx";
import type { Preview } from "@/lib/people/rosters/upload.ts";
import { usePage } from "./use-page.tsx";

export type PreviewRow = Preview["people"][number];

const ALWAYS_SHOWN = ["name", "email", "externalId", "section"] as const;
const SHOWN_IF_CHANGED = ["login", "lmsId"] as const;
/** In the order shown: what alters someone matters most. */
const STATUSES = ["changed", "new", "same"] as const;
const TONES = { new: "good", changed: "warn", same: "neutral" } as const;

type Field = (typeof ALWAYS_SHOWN | typeof SHOWN_IF_CHANGED)[number];

/** What the roster will hold, with what it holds now where that differs. */
function Value({ person, field }: { person: PreviewRow; field: Field }) {
  const t = useTranslations("rosterForm");
  const { old, changes } = person;
  if (!old || !(field in changes)) return (old ?? person)[field];
  return (
    <>
      <strong className="block">{person[field] ?? t("nothing")}</strong>
      <span className="note">
        {t("was")} {old[field] === null ? t("nothing") : <del>{old[field]}</del>}
      </span>
    </>
  );
}

export function PeopleTable({ people }: { people: readonly PreviewRow[] }) {
  const t = useTranslations("rosterForm");
  const rows = STATUSES.flatMap((status) =>
    people.filter((person) => person.status === status).map((person) => ({ status, person })),
  );
  const { shown, pager } = usePage(rows, 50);
  if (rows.length === 0) return null;
  const fields = [
    ...ALWAYS_SHOWN,
    ...SHOWN_IF_CHANGED.filter((field) => rows.some(({ person }) => field in person.changes)),
  ];
  return (
    <div>
      <Scroller>
        <div className="max-h-96">
          <table className="ruled whitespace-nowrap">
            <thead>
              <tr>
                {[t("status"), ...fields.map((field) => t(`role-${field}`))].map((label) => (
                  <th key={label} scope="col">
                    {label}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.map(({ status, person }) => (
                <tr key={person.row}>
                  <td>
                    <Badge tone={TONES[status]}>{t(status)}</Badge>
                  </td>
                  {fields.map((field) => (
                    <td key={field}>
                      <Value person={person} field={field} />
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </Scroller>
      {pager}
    </div>
  );
}
