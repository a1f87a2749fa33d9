import { useTranslations } from "next-intl";
import { SelectField } from "@/app/_components/forms/fields.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { LEGACY_ENCODINGS, type LegacyEncoding } from "@/lib/browser/encodings.ts";
import { COLUMN_ROLES, isRepeatable, type ColumnRole } from "@/lib/browser/roster-columns.ts";
import type { Preview } from "@/lib/people/rosters/upload.ts";
import { usePage } from "./use-page.tsx";

/** What the instructor has said about how to read the file. */
export interface Reading {
  readonly roles?: readonly ColumnRole[];
  readonly encoding?: LegacyEncoding;
  readonly series?: string;
}

const GRID = "grid grid-cols-[repeat(auto-fill,minmax(min(17rem,100%),1fr))] gap-3";

function Lines({ lines }: { lines: readonly string[] }) {
  const { shown, pager } = usePage(lines, 20);
  return (
    <>
      <ul>
        {shown.map((line, index) => (
          <li key={index}>{line}</li>
        ))}
      </ul>
      {pager}
    </>
  );
}

export function PreviewView({
  preview: { columns, people, problems, notes, guesses, encoding, groups },
  onChange,
}: {
  preview: Preview;
  onChange: (change: Reading) => void;
}) {
  const t = useTranslations("rosterForm");
  const labelOf = (label: string, guessed: boolean) => (guessed ? t("guessed", { label }) : label);
  // A role that only one column can have leaves the column that had it.
  const give = (column: number, role: ColumnRole) =>
    onChange({
      roles: columns.map((other, index) =>
        index === column ? role : other.role === role && !isRepeatable(role) ? "ignored" : other.role,
      ),
    });
  return (
    <>
      {guesses.length > 0 && (
        <Notice tone="warn">
          <Lines lines={guesses} />
          <p className="font-medium">{t("checkGuesses")}</p>
        </Notice>
      )}
      {(encoding !== undefined || groups.all.length > 0) && (
        <div className={GRID}>
          {encoding && (
            <SelectField
              label={t("encoding")}
              value={encoding}
              choices={LEGACY_ENCODINGS.map((value) => ({ value, label: t(`encoding-${value}`) }))}
              // Other accents can make other headers, so the roles are worked out again.
              onChange={({ target }) =>
                onChange({ encoding: target.value as LegacyEncoding, roles: undefined })
              }
            />
          )}
          {groups.all.length > 0 && (
            <SelectField
              label={t("series")}
              value={groups.series}
              choices={[
                ...groups.all.map(({ name, examples }) => ({ value: name, label: examples.join(" · ") })),
                { value: "", label: t("wholeList") },
              ]}
              onChange={({ target }) => onChange({ series: target.value })}
            />
          )}
        </div>
      )}
      <details
        open={
          people.length === 0 ||
          columns.some(({ guessed }) => guessed) ||
          columns.every(({ header }) => !header)
        }
      >
        <summary className="font-medium">
          {t("columns", {
            used: columns.filter(({ role }) => role !== "ignored").length,
            count: columns.length,
          })}
        </summary>
        <div className={`mt-3 ${GRID}`}>
          {columns.map(({ role, header, samples, guessed }, column) => (
            <SelectField
              key={column}
              label={labelOf(header || t("column", { number: column + 1 }), guessed)}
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
    </>
  );
}
