import { useTranslations } from "next-intl";
import { Badge } from "@/app/_components/badge.tsx";
import { SelectField } from "@/app/_components/forms/fields.tsx";
import { Scroller } from "@/app/_components/layout/scroller.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { COLUMN_ROLES, type ColumnRole } from "@/lib/browser/roster-columns.ts";
import type { previewRoster } from "@/lib/people/rosters/import.ts";

export type Preview = Pick<Awaited<ReturnType<typeof previewRoster>>, "columns" | "people"> & {
  readonly problems: readonly string[];
  readonly notes: readonly string[];
};

const FIELDS = ["name", "email", "externalId", "section"] as const;
const TONES = { new: "good", changed: "warn", same: "neutral" } as const;

function Lines({ lines }: { lines: readonly string[] }) {
  return (
    <ul>
      {lines.map((line, index) => (
        <li key={index}>{line}</li>
      ))}
    </ul>
  );
}

export function PreviewView({
  preview: { columns, people, problems, notes },
  onRoles,
}: {
  preview: Preview;
  onRoles: (roles: ColumnRole[]) => void;
}) {
  const t = useTranslations("rosterForm");
  // A role that only one column can have leaves the column that had it.
  const give = (column: number, role: ColumnRole) =>
    onRoles(
      columns.map((other, index) =>
        index === column ? role : other.role === role && !role.endsWith("Name") ? "ignored" : other.role,
      ),
    );
  return (
    <>
      <details open={people.length === 0 || columns.every(({ header }) => !header)}>
        <summary className="font-medium">
          {t("columns", {
            used: columns.filter(({ role }) => role !== "ignored").length,
            count: columns.length,
          })}
        </summary>
        <div className="mt-3 grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-3">
          {columns.map(({ role, header, samples }, column) => (
            <SelectField
              key={column}
              label={header || t("column", { number: column + 1 })}
              help={samples.join(" · ")}
              value={role}
              choices={COLUMN_ROLES.map((value) => ({ value, label: t(`role-${value}`) }))}
              onChange={({ target }) => give(column, target.value as ColumnRole)}
            />
          ))}
        </div>
      </details>
      {problems.length > 0 && (
        <Notice tone="bad">
          <Lines lines={problems} />
        </Notice>
      )}
      {notes.length > 0 && (
        <Notice>
          <Lines lines={notes} />
        </Notice>
      )}
      <Scroller>
        <div className="max-h-96">
          <table className="ruled whitespace-nowrap">
            <thead>
              <tr>
                {[t("status"), ...FIELDS.map((field) => t(`role-${field}`))].map((label) => (
                  <th key={label} scope="col">
                    {label}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {people.map((person, index) => (
                <tr key={index}>
                  <td>
                    <Badge tone={TONES[person.status]}>{t(person.status)}</Badge>
                  </td>
                  {FIELDS.map((field) => (
                    <td key={field}>{person[field]}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </Scroller>
    </>
  );
}
