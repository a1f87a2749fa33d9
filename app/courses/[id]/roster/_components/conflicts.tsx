import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/app/_components/badge.tsx";
import { SelectField } from "@/app/_components/forms/fields.tsx";
import { RESOLUTIONS, type Resolution } from "@/lib/browser/roster-columns.ts";
import type { PreviewRow } from "./people-table.tsx";
import { usePage } from "./use-page.tsx";

/** By row number. */
export type Resolutions = Readonly<Record<number, Resolution>>;

function Side({
  title,
  person,
  children,
}: {
  title: string;
  person: PreviewRow["old"];
  children?: ReactNode;
}) {
  if (!person) return null;
  return (
    <div className="min-w-0 wrap-anywhere">
      <p className="eyebrow">{title}</p>
      <p className="font-semibold">
        {person.name} {children}
      </p>
      <p className="note">
        {[person.email, person.externalId && `ID ${person.externalId}`, person.section]
          .filter(Boolean)
          .join(" · ")}
      </p>
    </div>
  );
}

/** Rows that would put another person in someone's seat. Each is left out until the instructor says otherwise. */
export function Conflicts({
  rows,
  resolutions,
  onChange,
}: {
  rows: readonly PreviewRow[];
  resolutions: Resolutions;
  onChange: (resolutions: Resolutions) => void;
}) {
  const t = useTranslations("rosterForm");
  const { shown, pager } = usePage(rows, 20);
  if (rows.length === 0) return null;
  const choices = RESOLUTIONS.map((value) => ({ value, label: t(`resolve-${value}`) }));
  const [shared, differing] = new Set(Object.values(resolutions));
  return (
    <section className="space-y-3 rounded-lg border-l-4 border-warn bg-warn-wash px-4 py-3">
      <h3 className="font-semibold">{t("conflicts", { count: rows.length })}</h3>
      <p className="text-base">{t("conflictsHelp")}</p>
      {rows.length > 1 && (
        <div className="max-w-md">
          <SelectField
            label={t("resolveAll")}
            value={differing ? "" : shared}
            choices={differing ? [{ value: "", label: "…" }, ...choices] : choices}
            onChange={({ target }) =>
              onChange(Object.fromEntries(rows.map(({ row }) => [row, target.value as Resolution])))
            }
          />
        </div>
      )}
      <ul className="divide-y border-t">
        {shown.map((person) => (
          <li
            key={person.row}
            className="grid grid-cols-1 gap-3 py-3 sm:grid-cols-2 lg:grid-cols-[1fr_1fr_1.4fr]"
          >
            <Side title={t("onRoster")} person={person.old}>
              {person.joined && <Badge tone="accent">{t("hasJoined")}</Badge>}
            </Side>
            <Side title={t("inRow", { row: person.row })} person={person} />
            <SelectField
              label={t("resolveRow", { row: person.row })}
              value={resolutions[person.row]}
              choices={choices}
              onChange={({ target }) =>
                onChange({ ...resolutions, [person.row]: target.value as Resolution })
              }
            />
          </li>
        ))}
      </ul>
      {pager}
    </section>
  );
}
