import { conflictDifference } from "../../../../engine/analysis/equivalence.ts";
import { explainConflictDifference } from "../../../../engine/analysis/explain/precedence.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { list } from "../../../../language/message.ts";
import {
  bullets,
  paragraph,
  scheduleBlock,
  tableBlock,
  withoutEmptyLists,
  type Block,
  type Line,
} from "../../../blocks.ts";
import { framed } from "../../../replay/run-frames.ts";
import { say } from "./messages.ts";
import { areRivals, isConflict, shareItem, study, type Pair, type Problem } from "./problem.ts";
import { valuesOf } from "./sheet.ts";

function judgement(pair: Pair): Line {
  const harmless = areRivals(pair) ? (shareItem(pair) ? "reads" : "items") : "own";
  const values = {
    ...valuesOf(pair),
    why: isConflict(pair) ? "conflict" : harmless,
    swapped: String(pair.swapped),
  };
  return { text: say("conflictEquivalence.judgement", values), positions: pair.positions };
}

/** Those found so far, each in the order in which either schedule has it. */
function conflictsAmong(pairs: readonly Pair[]): Block {
  const rows = pairs.filter(isConflict).map((pair) => {
    const { first, second } = valuesOf(pair);
    return [[first, second], pair.swapped ? [second, first] : [first, second]].map((ops) =>
      list(ops, "arrow"),
    );
  });
  const head = [say("conflictEquivalence.inFirst"), say("conflictEquivalence.inSecond")];
  return { ...tableBlock(head, rows), label: say("conflictEquivalence.found") };
}

export function hints(problem: Problem): Line[] {
  const conflicts = study(problem).pairs.filter(isConflict);
  return [
    { text: say("conflictEquivalence.hintTest") },
    ...(problem.pairs.length > 0
      ? [{ text: say("conflictEquivalence.hintCount", { count: conflicts.length }) }]
      : []),
    ...conflicts.slice(0, 1).map(judgement),
    { text: say("conflictEquivalence.hintVerdict") },
  ];
}

export function explain(problem: Problem, rules: Rules): Block[] {
  const { schedule, other, pairs } = study(problem);
  const difference = conflictDifference(schedule, other, rules);
  return withoutEmptyLists([
    bullets(
      pairs.map((pair, index) =>
        framed(judgement(pair), {
          pictures: [
            scheduleBlock(other, say("schedules.second")),
            conflictsAmong(pairs.slice(0, index + 1)),
          ],
          settles: ["conflicts", "swapped"].map((part) => ({ part, at: pair.id })),
        }),
      ),
    ),
    paragraph(
      say("conflictEquivalence.conclusion", {
        reason: explainConflictDifference(schedule, difference),
        equivalent: String(!difference),
      }),
    ),
  ]);
}
