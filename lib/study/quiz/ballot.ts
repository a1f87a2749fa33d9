import { answeredParts, checkSubmission } from "../../exercises/answer.ts";
import type { Answer, Part, PartAnswer, TableAnswer } from "../../exercises/parts/part.ts";
import { Refusal } from "../../platform/refusal.ts";

function inOneForm({ type }: Part, given: PartAnswer): PartAnswer {
  if (typeof given === "string") return given.trim();
  if (type === "set" || type === "graph") return (given as readonly string[]).toSorted();
  if (type !== "table") return given;
  const rows = Object.entries(given as TableAnswer).map(([row, cells]) => {
    const sorted = Object.entries(cells).map(
      ([column, cell]) => [column, typeof cell === "string" ? cell : cell.toSorted()] as const,
    );
    return [row, Object.fromEntries(sorted)] as const;
  });
  return Object.fromEntries(rows);
}

/** A vote as it is stored: only what is asked, with its ticks in one order, so that answers which say the same are equal. */
export function readBallot(parts: readonly Part[], raw: unknown): Answer {
  const checked = checkSubmission(parts, raw);
  if ("refusal" in checked) throw new Refusal("invalid", checked.refusal);
  return Object.fromEntries(
    answeredParts(parts, checked.answer).map(({ part, given }) => [part.id, inOneForm(part, given)]),
  );
}
