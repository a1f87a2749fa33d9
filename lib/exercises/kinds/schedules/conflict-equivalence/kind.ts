import { conflictDifference } from "../../../../engine/analysis/equivalence.ts";
import { explainConflictDifference } from "../../../../engine/analysis/explain/precedence.ts";
import { op } from "../../../../language/message.ts";
import { listIn } from "../../../answer.ts";
import { bullets, paragraph, scheduleBlock, type Line } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import { idsOf, YES_NO, yesOrNo } from "../../../parts/options.ts";
import { markSelection } from "../../../parts/set.ts";
import { adopt, generate } from "./generate.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import {
  areRivals,
  isConflict,
  problemSchema,
  shareItem,
  study,
  type Pair,
  type Problem,
} from "./problem.ts";

const valuesOf = ({ first, second }: Pair) => ({ first: op(first), second: op(second) });

function judgement(pair: Pair): Line {
  const harmless = areRivals(pair) ? (shareItem(pair) ? "reads" : "items") : "own";
  const values = {
    ...valuesOf(pair),
    why: isConflict(pair) ? "conflict" : harmless,
    swapped: String(pair.swapped),
  };
  return { text: say("conflictEquivalence.judgement", values), positions: pair.positions };
}

function solve(problem: Problem) {
  const { pairs } = study(problem);
  const swapped = pairs.filter((pair) => pair.swapped);
  return {
    conflicts: idsOf(pairs.filter(isConflict)),
    swapped: idsOf(swapped),
    verdict: yesOrNo(!swapped.some(isConflict)),
  };
}

export const conflictEquivalence: Kind<Problem> = {
  id: "conflict-equivalence",
  version: 1,
  markerVersion: 1,
  topic: "schedules",
  title: say("conflictEquivalence.title"),
  summary: say("conflictEquivalence.summary"),
  lesson: [say("conflictEquivalence.lessonConflict"), say("conflictEquivalence.lessonEquivalence")],
  switches: [],
  problemSchema,
  misconceptions,
  generate,
  adopt,
  solve,

  pose(problem) {
    const { schedule, other, pairs } = study(problem);
    const options = pairs.map((pair) => ({
      id: pair.id,
      label: say("conflictEquivalence.pair", valuesOf(pair)),
    }));
    return {
      statement: [
        paragraph(say("conflictEquivalence.statement")),
        scheduleBlock(schedule, say("conflictEquivalence.first")),
        scheduleBlock(other, say("conflictEquivalence.second")),
      ],
      rules: [
        say("serializability.conflictRule"),
        say("conflictEquivalence.equivalenceRule"),
        say("conflictEquivalence.listRule"),
      ].map((text) => ({ text })),
      parts: [
        { type: "set", id: "conflicts", weight: 45, label: say("conflictEquivalence.conflicts"), options },
        { type: "set", id: "swapped", weight: 30, label: say("conflictEquivalence.swapped"), options },
        {
          type: "choice",
          id: "verdict",
          weight: 25,
          label: say("conflictEquivalence.verdict"),
          options: YES_NO,
        },
      ],
    };
  },

  mark(problem, _rules, given) {
    const right = solve(problem);
    const [conflicts, swapped] = [listIn(given, "conflicts"), listIn(given, "swapped")];
    if (given.verdict === right.verdict || !conflicts || !swapped) return {};
    const slips = [
      markSelection(problem.pairs, conflicts, right.conflicts),
      markSelection(problem.pairs, swapped, right.swapped),
    ].flatMap((credit) => credit.slips ?? []);
    const follows = given.verdict === yesOrNo(!conflicts.some((id) => swapped.includes(id)));
    if (!follows || slips.length > 1) return {};
    return { verdict: { score: 1, followed: slips, notes: [say("conflictEquivalence.follows")] } };
  },

  hints(problem) {
    const conflicts = study(problem).pairs.filter(isConflict);
    return [
      { text: say("conflictEquivalence.hintTest") },
      { text: say("conflictEquivalence.hintCount", { count: conflicts.length }) },
      ...conflicts.slice(0, 1).map(judgement),
      { text: say("conflictEquivalence.hintVerdict") },
    ];
  },

  explain(problem, rules) {
    const { schedule, other, pairs } = study(problem);
    const difference = conflictDifference(schedule, other, rules);
    return [
      bullets(pairs.map(judgement)),
      paragraph(
        say("conflictEquivalence.conclusion", {
          reason: explainConflictDifference(schedule, difference),
          equivalent: String(!difference),
        }),
      ),
    ];
  },

  features(problem) {
    const { conflicts, swapped, verdict } = solve(problem);
    return { equivalent: verdict === "yes", conflicts: conflicts.length, swapped: swapped.length };
  },
};
