import { partLetter } from "../../browser/sections.ts";
import { isAsked } from "../../browser/table-cells.ts";
import { answeredParts, tableIn } from "../../exercises/answer.ts";
import type { Answer, Cell, Part, TablePart } from "../../exercises/parts/part.ts";
import { optionsAt } from "../../exercises/parts/table.ts";
import { wordAnswer, wordCell } from "../../exercises/replay/answer-wording.ts";
import { list, type Wording } from "../../language/message.ts";

const MOST_CELLS = 4;

/** Of a large table, only the cells in which it differs from a rival. */
function wordTable(part: TablePart, answer: Answer, rivals: readonly Answer[]): Wording {
  const cells = part.rows.flatMap((row) =>
    part.columns
      .filter((column) => isAsked(row, column))
      .map((column) => {
        const cellIn = (one: Answer) =>
          tableIn(one, part.id)?.[row.id]?.[column.id] ?? (column.pick === "many" ? [] : undefined);
        const place = [part.rows.length > 1 && row.label, part.columns.length > 1 && column.label];
        const names = place.filter((name) => name !== false);
        const value = wordCell(optionsAt(row, column), cellIn(answer));
        return {
          differs: rivals.some((rival) => String(cellIn(rival)) !== String(cellIn(answer))),
          text: names.length > 0 ? list([list(names, "space"), ": ", value], "none") : value,
        };
      }),
  );
  const telling = cells.length > MOST_CELLS ? cells.filter(({ differs }) => differs) : cells;
  const shown = (telling.length > 0 ? telling : cells).slice(0, MOST_CELLS).map(({ text }) => text);
  return list(shown.length < cells.length ? [...shown, "…"] : shown, "semicolon");
}

/** One of several answers, short enough for a projector. The first is set against the rest, and they against it. */
export function inOneLine(parts: readonly Part[], answers: readonly Answer[], index: number): Wording {
  const answer = answers[index] ?? {};
  const rivals = index === 0 ? answers.slice(1) : answers.slice(0, 1);
  const leading = parts.filter(({ when }) => !when);
  const said = answeredParts(parts, answer).map(({ part, given }) => {
    const text = part.type === "table" ? wordTable(part, answer, rivals) : wordAnswer(part, given as Cell);
    const isLettered = leading.length > 1 && !part.when;
    return isLettered ? list([`${partLetter(leading.indexOf(part))})`, text], "space") : text;
  });
  return list(said, "semicolon");
}
