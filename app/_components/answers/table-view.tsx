"use client";

import { useTranslations } from "next-intl";
import { Fragment } from "react";
import type { Cell, Credit, Option, TableAnswer, TablePart } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import { usePointer } from "../blocks/spotlight.tsx";
import { Scroller } from "../layout/scroller.tsx";
import { Words } from "../words.tsx";
import { RowLabel, optionsAt } from "./table-input.tsx";
import { Verdict } from "./verdict.tsx";

export type Faults = Pick<Credit, "slips" | "followed">;

function CellText({ options, cell }: { options: readonly Spoken<Option>[]; cell: Cell | undefined }) {
  const chosen = options.filter(({ id }) => [cell].flat().includes(id));
  if (chosen.length === 0) return "–";
  return chosen.map(({ id, label }, index) => (
    <Fragment key={id}>
      {index > 0 && ", "}
      <Words of={label} />
    </Fragment>
  ));
}

interface Props {
  part: Spoken<TablePart>;
  value: TableAnswer;
  faults?: Faults;
  /** Shown in each faulty cell, beside what was given. */
  right?: TableAnswer;
}

export function TableAnswerView({ part, value, faults, right }: Props) {
  const t = useTranslations("widgets");
  const pointAt = usePointer();
  return (
    <Scroller>
      <table className="ruled">
        <thead>
          <tr>
            {[part.rowHead, ...part.columns].map(({ label }, index) => (
              <th key={index} scope="col">
                <Words of={label} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {part.rows.map((row) => (
            <tr key={row.id} {...pointAt(row.position === undefined ? undefined : [row.position])}>
              <th scope="row" className={row.position === undefined ? "" : "whitespace-nowrap"}>
                <RowLabel row={row} />
              </th>
              {part.columns.map((column) => {
                const key = `${row.id}:${column.id}`;
                const options = optionsAt(row, column);
                const followed = faults?.followed?.includes(key);
                const faulty = followed || faults?.slips?.includes(key);
                return (
                  <td key={column.id} className={followed ? "bg-warn-wash" : faulty ? "bg-bad-wash" : ""}>
                    {options.length > 0 && <CellText options={options} cell={value[row.id]?.[column.id]} />}
                    {faulty && <Verdict of={followed ? "followed" : "wrong"} />}
                    {faulty && right && (
                      <div className="text-[0.9375rem] font-semibold">
                        <span className="font-normal text-muted">{t("shouldBe")} </span>
                        <CellText options={options} cell={right[row.id]?.[column.id]} />
                      </div>
                    )}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
