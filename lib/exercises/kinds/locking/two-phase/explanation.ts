import { explainLockBreak } from "../../../../engine/analysis/explain/written-locks.ts";
import type { LockProperty } from "../../../../engine/analysis/written-locks.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import {
  transactionsOf,
  type Operation,
  type Schedule,
  type TransactionId,
} from "../../../../engine/schedule/operation.ts";
import { item, tx } from "../../../../language/message.ts";
import { bullets, heading, paragraph, scheduleBlock, type Block, type Line } from "../../../blocks.ts";
import { framed, settling } from "../../../replay/run-frames.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import { misgrantedItems, type Problem } from "./problem.ts";
import { breaksIn, concerns, conductOf, type Variant } from "./workings/conduct.ts";

/** Judges one property on some of the operations, and points at the witnesses in the whole schedule. */
function verdictLine(
  schedule: Schedule,
  keep: (op: Operation) => boolean,
  property: LockProperty,
  rules: Rules,
): Line {
  const positions = schedule.flatMap((op, position) => (keep(op) ? [position] : []));
  const kept = schedule.filter(keep);
  const found = breaksIn(kept, rules)[property];
  if (!found) return { text: say(`twoPhase.${property}Holds`, { holds: rules.strictHolds }) };
  const witnesses = "earlier" in found ? [found.earlier, found.at] : [found.at];
  return {
    text: say("twoPhase.broken", { property, reason: explainLockBreak(kept, found) }),
    positions: witnesses.flatMap((at) => positions[at] ?? []),
  };
}

/** The properties that settle each variant. */
const DECISIVE: Record<Variant, readonly LockProperty[]> = {
  none: ["twoPhase"],
  basic: ["twoPhase", "strict"],
  strict: ["twoPhase", "strict", "rigorous"],
  rigorous: ["rigorous"],
};

function conductLines(schedule: Schedule, id: TransactionId, rules: Rules): Line[] {
  const own = (op: Operation) => op.tx === id;
  const decisive = DECISIVE[conductOf(schedule.filter(own), rules).variant].filter(
    (property) => property !== "rigorous" || rules.strictHolds !== "all",
  );
  return (["wellFormed", ...decisive, "conservative"] as const).map((property) => {
    const column = property === "wellFormed" || property === "conservative" ? property : "variant";
    // The variant is known only once the last property that bears on it has been judged.
    const settles = column !== "variant" || property === decisive.at(-1);
    return framed(verdictLine(schedule, own, property, rules), {
      pictures: [scheduleBlock(schedule.filter(own), tx(id))],
      settles: settles ? [{ part: "conduct", at: `${id}:${column}` }] : [],
    });
  });
}

export function hints(problem: Problem, rules: Rules): Line[] {
  const schedule = readSchedule(problem.schedule);
  const [first = 1] = transactionsOf(schedule);
  return [
    { text: say("twoPhase.hintAlone") },
    { text: say("twoPhase.hintPhases") },
    ...conductLines(schedule, first, rules)
      .slice(0, 2)
      .map(({ text, positions }) => ({
        text: say("twoPhase.hintExample", { tx: tx(first), verdict: text }),
        positions,
      })),
    { text: say("twoPhase.hintLegal", { count: misgrantedItems(schedule, rules).length }) },
  ];
}

export function explain(problem: Problem, rules: Rules): Block[] {
  const schedule = readSchedule(problem.schedule);
  const misgranted = misgrantedItems(schedule, rules).map((name): Line => {
    const line = verdictLine(schedule, concerns(name), "legal", rules);
    return { ...line, text: say("twoPhase.onItem", { item: item(name), verdict: line.text }) };
  });
  return [
    paragraph(say("twoPhase.method")),
    ...transactionsOf(schedule).flatMap((id) => [
      heading(tx(id)),
      bullets(conductLines(schedule, id, rules)),
    ]),
    heading(say("twoPhase.legality")),
    misgranted.length > 0
      ? bullets(settling(misgranted, 0, "misgranted"))
      : paragraph(say("twoPhase.legalHolds")),
  ];
}
